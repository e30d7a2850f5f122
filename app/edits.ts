import type { CollectionName, Model } from './model/model.ts';

/** Sets one item of a collection, or removes it where `value` is absent. A new item goes last, or to `position`. */
export type ItemChange = {
  [Collection in CollectionName]: {
    collection: Collection;
    name: string;
    value?: Model[Collection][string];
    position?: number;
  };
}[CollectionName];

export type SettingChange = {
  [Setting in 'title' | 'units' | 'report']: { setting: Setting; value: Model[Setting] };
}['title' | 'units' | 'report'];

export type Change = ItemChange | SettingChange;

/** One step of undo. */
export interface Edit {
  label: string;
  changes: Change[];
}
