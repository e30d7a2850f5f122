import Waves from '@lucide/svelte/icons/audio-waveform';
import { navigation } from '../../state/index.ts';
import type { Workspace } from '../workspace.ts';
import { dialogs } from './dialogs.svelte.ts';
import LocalBucklingWorkspace from './LocalBucklingWorkspace.svelte';

export default {
  label: 'Local buckling',
  icon: Waves,
  order: 40,
  component: LocalBucklingWorkspace,
  commands: [
    {
      id: 'localBuckling.openMember',
      label: 'Open a member in Local buckling…',
      run() {
        navigation.workspace = 'localBuckling';
        dialogs.member = true;
      },
    },
  ],
} satisfies Workspace;
