import calgaryWarehouse from '../../../../examples/buildings/calgary-warehouse.yaml?raw';
import halifaxShop from '../../../../examples/buildings/halifax-shop.yaml?raw';
import quebecApartments from '../../../../examples/buildings/quebec-apartments.yaml?raw';
import winnipegSchool from '../../../../examples/buildings/winnipeg-school.yaml?raw';
import ottawaOffice from '../../../../examples/buildings/ottawa-office.yaml?raw';
import kamloops from '../../../../examples/houses/kamloops-two-storey.yaml?raw';
import kelowna from '../../../../examples/houses/kelowna-duplex.yaml?raw';
import princeGeorge from '../../../../examples/houses/prince-george-bungalow.yaml?raw';
import victoria from '../../../../examples/houses/victoria-heat-pump.yaml?raw';

export const TEMPLATES = {
  kamloops,
  victoria,
  princeGeorge,
  kelowna,
  ottawaOffice,
  calgaryWarehouse,
  halifaxShop,
  quebecApartments,
  winnipegSchool,
} as const satisfies Record<string, string>;

export type Template = keyof typeof TEMPLATES;
