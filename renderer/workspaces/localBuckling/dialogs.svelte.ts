export const dialogs = $state({ member: false });
