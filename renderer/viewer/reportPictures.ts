import type { PictureSettings } from '../../app/model/report.ts';
import { notify, project } from '../state/index.ts';

export function addReportPicture(picture: PictureSettings): void {
  const { report } = project.model;
  const pictures = [...(report?.pictures ?? []), picture];
  project.edit('Add picture to the report', [{ setting: 'report', value: { ...report, pictures } }]);
  notify('The report now has this view, and draws it from the latest results');
}
