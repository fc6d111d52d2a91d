export type {
  Draft,
  FileRef,
  Host,
  HostEvent,
  Menu,
  MenuCommand,
  MenuEntry,
  OpenedFile,
  PickedFile,
  SaveOutcome,
  SaveRequest,
  StampedFile,
} from './host';
