import type { ProvinceTable } from './province-table';

/**
 * Name | latitude | longitude, of places that have no row in the code's table: weather stations of HOT2000's
 * libraries, and municipalities of British Columbia.
 *
 * Positions are from, or lie within 8 km of an entry in, the station list of the US National Weather Service or
 * GeoNames (CC BY 4.0). Those marked `?` are approximate, and were confirmed by neither.
 */
export const OTHER_PLACES: ProvinceTable = {
  AB: `
Bow Island|49.87|-111.37
Bow Valley|51.08|-115.07
COP Upper|51.08|-114.22
Crowsnest|49.63|-114.48
Drumheller East|51.43|-112.67
Elk Island|53.68|-112.87|?
Esther|51.67|-110.2
Garden River|58.71|-113.87|?
High Level|58.62|-117.17
Jasper Warden|52.93|-118.03
Lloydminster|53.27|-110.02
Mildred Lake|57.04|-111.56|?
Milk River|49.13|-112.05
Onefour|49.12|-110.47
Stavely|50.18|-113.88|?
Sundre|51.77|-114.68
Three Hills|51.7|-113.22
Vauxhall|50.07|-112.12
Waterton Park Gate|49.13|-113.81|?`,
  BC: `
Anmore|49.32|-122.85
Armstrong|50.45|-119.2
Barrière|51.18|-120.12
Blue River|52.13|-119.3
Bonilla Island|53.5|-130.63
Bowen Island|49.38|-123.34
Cape St James|51.94|-131.02|?
Cathedral Point|52.18|-127.47
Central Saanich|48.57|-123.42
Chase|50.82|-119.69
Clearwater|51.64|-120.03
Clinton|51.08|-121.59
Coldstream|50.22|-119.2
Colwood|48.43|-123.49
Coquitlam|49.28|-122.78
Creston|49.1|-116.5
Creston Campbell Scientific|49.08|-116.5
Cumberland|49.62|-125.04
Cumshewa Island|53.03|-131.6
Delta|49.09|-123.05
Elkford|50.02|-114.92
Enderby|50.55|-119.15
Entrance Island|49.22|-123.8
Esquimalt|48.44|-123.41
Esquimalt Harbour|48.43|-123.43
Estevan Point|49.38|-126.55
Fort St. James|54.46|-124.26
Fruitvale|49.12|-117.55
Gibsons|49.4|-123.51
Grey Islet|54.58|-130.7
Harrison Hot Springs|49.3|-121.79
Herbert Island|50.94|-127.64|?
Houston|54.4|-126.67
Howe Sound - Pam Rocks|49.49|-123.3
Invermere|50.52|-116.04
Keremeos|49.2|-119.84
Kindakun Rocks|53.32|-132.75
Kitimat|54.05|-128.65
Lake Country|50.01|-119.4
Lake Cowichan|48.82|-124.05
Lantzville|49.25|-124.08
Lions Bay|49.45|-123.24
Logan Lake|50.49|-120.81
Lumby|50.25|-118.97
Malahat|48.58|-123.58
Maple Ridge|49.22|-122.6
Metchosin|48.38|-123.54
North Cowichan|48.84|-123.69
North Saanich|48.67|-123.42
Oak Bay|48.45|-123.3
Oliver|49.18|-119.55
Peachland|49.77|-119.75
Pemberton|50.32|-122.8
Pitt Meadows|49.22|-122.69
Point Atkinson|49.33|-123.26
Port Coquitlam|49.27|-122.77
Port Moody|49.28|-122.82
Puntzi Mountain|52.11|-124.14|?
Radium Hot Springs|50.62|-116.07
Rose Spit|54.17|-131.67
Rossland|49.08|-117.8
Saanich|48.55|-123.37
Salmo|49.2|-117.28
Sartine Island|50.82|-128.91|?
Sheringham Point|48.38|-123.92
Sicamous|50.83|-118.99
Sisters Island|49.48|-124.43
Spallumcheen|50.4|-119.22
Sparwood|49.73|-114.89
Summerland|49.57|-119.65
Telkwa|54.7|-127.05
Tumbler Ridge|55.13|-120.99
Valemount|52.83|-119.25
Vanderhoof|54.02|-124.02
Victoria University|48.45|-123.3
View Royal|48.46|-123.45
Warfield|49.1|-117.75
West Kelowna|49.86|-119.58
Whistler - Nesters|50.13|-122.95
Yoho Park|51.45|-116.33`,
  MB: `
Carberry|49.87|-99.36
Carman U of M|49.5|-98.03
Emerson|49|-97.24|?
Fisher Branch|51.08|-97.55|?
Gillam|56.35|-94.7
Grand Rapids|53.18|-99.27
Gretna|49.03|-97.56
McCreary|50.71|-99.53|?
Melita|49.27|-101
Norway House|53.97|-97.83
Oakpoint Marine|50.5|-98.04|?
Pilot Mound|49.2|-98.9
Pinawa|50.18|-96.06
Portage Southport|49.9|-98.27
Roblin|51.23|-101.36
Shoal Lake|50.45|-100.6|?
Sprague|49.02|-95.6|?
Tadoule Lake|58.71|-98.51
Victoria Beach|50.7|-96.57
Wasagaming|50.66|-99.94|?`,
  NB: `
Bas Caraquet|47.8|-64.83
Charlo|47.98|-66.33
Chatham|47.01|-65.46
Miscou Island|48.01|-64.49|?
Point Lepreau|45.07|-66.47`,
  NL: `
Badger|48.97|-56.07|?
Burgeo|47.62|-57.62
Cartwright|53.68|-57.03
Churchill Falls|53.55|-64.1
Daniels Harbour|50.24|-57.58|?
Deer Lake|49.22|-57.4
La Scie|49.92|-55.67|?
Mary's Harbour|52.3|-55.85
St-Lawrence|46.92|-55.4
Twillingate|49.68|-54.8
Wabush Lake|52.93|-66.87
Wreckhouse|47.71|-59.31|?`,
  NS: `
Brier Island|44.29|-66.35
Grand Etang|46.55|-61.05
Kejimkujik|44.43|-65.2
Sable Island|43.93|-60.02
Shearwater|44.63|-63.5
Western Head|43.98|-64.67`,
  NT: `
Deadmen Valley|61.26|-124.47|?
Deline|65.22|-123.43
Fort Liard|60.23|-123.48
Fort Reliance|62.71|-109.17|?
Inner Whalebacks|61.92|-113.73|?
Keats Point|69.67|-121.67|?
Lac la Martre|63.15|-117.27
Lindburg Landing|61.12|-122.85
Little Chicago|67.18|-130.23|?
Liverpool Bay|69.6|-130.9
Lower Carp Lake|63.6|-113.86|?
Lutselk'e|62.42|-110.67
Paulatuk|69.35|-124.03
Pelly Island|69.63|-135.43
Rabbit Kettle|61.96|-127.21|?
Sachs Harbour|72|-125.28
Storm Hills|68.9|-133.93
Trail Valley|68.75|-133.5
Tuktoyaktuk|69.45|-133.02
Yohin|61.24|-123.74|?`,
  NU: `
Brevoort Island|63.33|-64.15
Broughton Island|67.55|-64.03
Cape Dorset|64.22|-76.53
Cape Dyer|66.58|-61.62
Cape Hooper|68.47|-66.82|?
Cape Mercy|64.96|-63.58|?
Dewar Lakes|68.65|-71.17
Ennadai Lake|61.13|-100.9
Gjoa Haven|68.63|-95.85
Hall Beach|68.78|-81.25
Hat Island|68.32|-100.08
Kugaaruk|68.54|-89.8
Longstaff Bluff|68.88|-75.13
Lupin|65.77|-111.23
Pangnirtung|66.15|-65.72
Pond Inlet|72.7|-77.97
Qikiqtarjuaq|67.55|-64.03
Rea Point|75.38|-105.72|?
Rowley Island|69.07|-79.07
Shepherd Bay|68.82|-93.43
Taloyoak|69.55|-93.58`,
  ON: `
Burlington Piers|43.3|-79.8
Erieau|42.25|-81.9
Killarney|45.97|-81.48
Lagoon City|44.53|-79.22
Nagagami|49.75|-84.17
Peawanuck|54.99|-85.44
Pickle Lake|51.45|-90.2
Point Petre|43.83|-77.15
Port Weller|43.25|-79.22
Pukaskwa|48.6|-86.3
Toronto Buttonville|43.86|-79.37
Toronto City Centre|43.63|-79.4
Toronto Met Res Stn|43.8|-79.55
Upsala|49.03|-90.47`,
  PE: `
East Point|46.45|-61.97
North Cape|47.06|-64`,
  QC: `
Amqui|48.46|-67.43
Barrage Temiscamingue|46.71|-79.1
Beauceville|46.2|-70.78
Bonnard|50.73|-71.02
Cap-d'Espoir|48.42|-64.32
Cap-Madeleine|49.25|-65.33
Cap-Rouge|48.37|-70.54|?
Cap-Tourmente|47.07|-70.8
Chamouchouane|49.28|-73.35
Charlevoix|47.28|-70.63
Chevery|50.47|-59.63
Chute-des-Passes|49.9|-71.25
Deschambault|46.68|-71.95
Frelighsburg|45.05|-72.83
Île aux Perroquets|50.22|-64.21
Île Rouge|48.08|-69.55
Îles de la Madeleine|47.42|-61.78
La Baie|48.3|-70.93
L'Acadie|45.3|-73.35
Lac Benoit|51.53|-71.11|?
Lac Eon|51.87|-63.28|?
La Grande Rivière|53.63|-77.7
L'Assomption|45.82|-73.43
L'Étape|47.56|-71.23
Longue-Pointe-de-Mingan|50.27|-64.23
Lourdes de Blanc Sablon|51.45|-57.18
Manouane|50.66|-70.53|?
Matagami|49.77|-77.82
McTavish|45.5|-73.58
Montréal Mirabel|45.68|-74.03
Montréal-St-Hubert|45.52|-73.42
Natashquan|50.18|-61.82
New Carlisle|48.02|-65.33
Normandin|48.83|-72.55
Pointe-au-Père|48.51|-68.47
Pointe Claveau|48.26|-70.11
Pointe de l'Islet|48.14|-69.72|?
Pointe-des-Monts|49.32|-67.38
Pointe Noire|50.17|-66.43
Rouyn-Noranda|48.24|-79.02
St-Anicet|45.12|-74.28
Ste-Clothilde|45.17|-73.68`,
  SK: `
Collins Bay|58.18|-103.7|?
Coronach|49.05|-105.48
Cypress Hills Park|49.65|-109.52
Eastend Cypress|49.43|-108.98
Elbow|51.13|-106.58|?
Indian Head|50.53|-103.67
Key Lake|57.25|-105.62
La Ronge|55.15|-105.27
Last Mountain|51.42|-105.25|?
Leader|50.9|-109.5
Lucky Lake|50.95|-107.15
Outlook|51.49|-107.06
Rockglen|49.17|-105.98
Rosetown East|51.57|-107.92
Southend|56.33|-103.28
Spiritwood West|53.37|-107.55
Stony Rapids|59.25|-105.83
Val Marie Southeast|49.07|-107.58
Waskesiu Lake|53.92|-106.07|?
Watrous East|51.67|-105.4
Wynyard|51.77|-104.22`,
  YT: `
Burwash|61.37|-139.03
Carmacks|62.12|-136.18
Herschel Island|69.57|-138.91|?
Ivvavik Nat. Park|69.16|-140.15|?
Macmillan Pass|63.24|-130.04|?
Mayo|63.62|-135.87
Old Crow|67.57|-139.82`,
};
