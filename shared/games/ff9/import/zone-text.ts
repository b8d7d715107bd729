export interface Message {
  /** As the file has it. */
  source: string;
  /** With an export's name tags filled in. */
  text: string;
}

/** What one file says about one zone. Every input format is read into this. */
export interface ZoneText {
  zone: number;
  messages: Map<number, Message>;
  /** False if the zone may have messages that this file does not give. */
  whole: boolean;
}
