/** Locales that differ in the order, the digits, the words or the calendar of their dates. */
export const LOCALES =
  `en-US en-GB en-CA en-IN de-DE de-CH fr-FR fr-CA es-ES es-MX pt-BR it nl pl cs hu fi sv da nb lt lv bg ru
  uk el tr he ar-EG ar-SA fa-IR ps ur hi bn mr ne ta my th-TH vi id ja-JP ko zh-CN zh-TW mn ky eu ca am sw sa yo
  ja-JP-u-ca-japanese en-US-u-nu-deva`.split(/\s+/);
