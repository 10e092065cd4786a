import ottawaOffice from '../../../../examples/buildings/ottawa-office.yaml?raw';
import kamloops from '../../../../examples/houses/kamloops-two-storey.yaml?raw';
import kelowna from '../../../../examples/houses/kelowna-duplex.yaml?raw';
import princeGeorge from '../../../../examples/houses/prince-george-bungalow.yaml?raw';
import victoria from '../../../../examples/houses/victoria-heat-pump.yaml?raw';

export type Template = 'kamloops' | 'victoria' | 'princeGeorge' | 'kelowna' | 'ottawaOffice';

export const TEMPLATES: Readonly<Record<Template, string>> = {
  kamloops,
  victoria,
  princeGeorge,
  kelowna,
  ottawaOffice,
};
