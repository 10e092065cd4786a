import type { Catalogue } from './catalogue';

export const REVIEWER_CHECKS: Catalogue = {
  'reviewer-orientations-mixed': {
    en: 'Blocks have much glass on opposite sides ({count}): {elements}. {element} has {actual} m² on its lesser side. Sun on one side then offsets heating on the other: divide them by orientation.',
    fr: 'Des blocs sont très vitrés sur des côtés opposés ({count}) : {elements}. {element} a {actual} m² du côté le moins vitré. Le soleil d’un côté compense alors le chauffage de l’autre : divisez-les selon l’orientation.',
  },
  'reviewer-core-with-perimeter': {
    en: 'Glazed blocks seem to hold both core and perimeter ({count}): {elements}. {element} is {actual} m deep, over {limit} m. Give the 5 m next to the walls a block of its own.',
    fr: 'Des blocs vitrés semblent réunir le centre et le périmètre ({count}) : {elements}. {element} a {actual} m de profondeur, soit plus de {limit} m. Donnez un bloc distinct aux 5 m qui longent les murs.',
  },
  'reviewer-storeys-merged': {
    en: 'Blocks seem to run from the ground to the roof through several storeys ({count}): {elements}. {element} has {actual} m² of floor, where its roof and slab allow {limit} m². Model the top and bottom storeys apart.',
    fr: 'Des blocs semblent aller du sol au toit sur plusieurs étages ({count}) : {elements}. {element} a {actual} m² de plancher, alors que son toit et sa dalle en admettent {limit} m². Modélisez à part le premier et le dernier étage.',
  },
  'reviewer-placeholder-space': {
    en: 'Spaces are too small to be real ({count}): {elements}. {element} has {actual} m². Remove them, or say why they are needed.',
    fr: 'Des espaces sont trop petits pour être réels ({count}) : {elements}. {element} a {actual} m². Retirez-les ou justifiez-les.',
  },
  'reviewer-building-type-mixed': {
    en: 'Spaces take the defaults of several building types ({count}): {elements}. Unless the tenants are unknown, give each space its type.',
    fr: 'Des espaces prennent les valeurs de plusieurs types de bâtiment ({count}) : {elements}. À moins que les locataires soient inconnus, donnez un type à chaque espace.',
  },
  'reviewer-set-points': {
    en: 'Schedules have set points more than 3 °C from 21 and 23 °C ({count}): {elements}. {element} has {actual} °C, beyond {limit} °C. Check that the building will run so.',
    fr: 'Des horaires ont des consignes à plus de 3 °C de 21 et 23 °C ({count}) : {elements}. {element} a {actual} °C, au-delà de {limit} °C. Vérifiez que le bâtiment sera exploité ainsi.',
  },
  'reviewer-partition-twice': {
    en: 'Partitions seem to be listed in both of their blocks ({count}): {elements}. Both sides of {element} list {actual} m². Keep it in one block only.',
    fr: 'Des cloisons semblent saisies dans leurs deux blocs ({count}) : {elements}. Les deux côtés de {element} comptent {actual} m². Gardez-la dans un seul bloc.',
  },
  'reviewer-partition-missing': {
    en: 'Uncooled blocks touch no other block, though their storey has cooled ones ({count}): {elements}. Add the partitions between them.',
    fr: 'Des blocs non refroidis ne touchent aucun bloc, alors que leur étage en compte de refroidis ({count}) : {elements}. Ajoutez les cloisons qui les séparent.',
  },
  'reviewer-process-load-missing': {
    en: 'Computer rooms or kitchens have no load of their own ({count}): {elements}. Give processLoads, unless their heat is kept from the building.',
    fr: 'Des salles informatiques ou des cuisines n’ont pas de charge propre ({count}) : {elements}. Indiquez processLoads, sauf si leur chaleur est isolée du bâtiment.',
  },
  'reviewer-process-hot-water': {
    en: 'Pools or laundries state a service water load ({count}): {elements}. Enter water for a process under processLoads instead.',
    fr: 'Des piscines ou des buanderies indiquent une charge d’eau sanitaire ({count}) : {elements}. Saisissez plutôt l’eau de procédé sous processLoads.',
  },
  'reviewer-lighting-imperial': {
    en: 'Lighting is too low for the use ({count}): {elements}. {element} has {actual} W/m², under {limit}. If that is in W/ft², multiply it by 10.76.',
    fr: 'L’éclairage est trop faible pour l’usage ({count}) : {elements}. {element} a {actual} W/m², soit moins de {limit}. S’il s’agit de W/pi², multipliez par 10,76.',
  },
  'reviewer-ballast-left-out': {
    en: 'Luminaires draw just what bare fluorescent lamps would ({count}): {elements}. {element} has {actual} W. Give the input with the ballast, often 10 to 25% more.',
    fr: 'Des luminaires consomment exactement la puissance de tubes fluorescents nus ({count}) : {elements}. {element} a {actual} W. Indiquez la puissance avec le ballast, souvent supérieure de 10 à 25 %.',
  },
  'reviewer-height-unusual': {
    en: 'The volume of some blocks does not suit their floor area ({count}): {elements}. {element} would be {actual} m high, beyond {limit} m. Check for feet, a missing space, or a volume that counts every copy.',
    fr: 'Le volume de certains blocs ne concorde pas avec leur plancher ({count}) : {elements}. {element} aurait {actual} m de hauteur, au-delà de {limit} m. Cherchez des pieds, un espace omis ou un volume qui compte tous les exemplaires.',
  },
  'reviewer-walls-too-few': {
    en: 'The outside walls come to {actual} m², and a building of this volume needs over {limit} m². Add those that are missing, and check the multipliers.',
    fr: 'Les murs extérieurs totalisent {actual} m², alors qu’un tel volume en demande plus de {limit} m². Ajoutez ceux qui manquent et vérifiez les multiplicateurs.',
  },
  'reviewer-roof-and-floor-differ': {
    en: 'In plan, the roofs or the lowest floors cover {actual} m², where the rest of the building needs over {limit} m². Look for a missing surface, or one that a multiplier repeats.',
    fr: 'En plan, les toits ou les planchers inférieurs couvrent {actual} m², alors que le reste du bâtiment en demande plus de {limit} m². Cherchez une surface omise ou répétée par un multiplicateur.',
  },
  'reviewer-floor-area-short': {
    en: 'The spaces come to {actual} m², and the envelope holds over {limit} m². Include the shafts, stairs and storage.',
    fr: 'Les espaces totalisent {actual} m², alors que l’enveloppe en contient plus de {limit} m². Comptez les gaines, les escaliers et le rangement.',
  },
  'reviewer-walls-do-not-close': {
    en: 'The walls do not close: {actual} m² more face one way than the other, over the {limit} m² that can be explained. Look for a missing wall or a wrong facing.',
    fr: 'Les murs ne se referment pas : {actual} m² de plus donnent d’un côté que de l’autre, au-delà des {limit} m² explicables. Cherchez un mur omis ou une orientation erronée.',
  },
  'reviewer-u-value-imperial': {
    en: 'U-values are too low to be metric ({count}): {elements}. {element} has {actual} W/(m²·K), under {limit}. Multiply an imperial U-value by 5.678, or divide an R-value by it.',
    fr: 'Des coefficients U sont trop faibles pour être métriques ({count}) : {elements}. {element} a {actual} W/(m²·K), soit moins de {limit}. Multipliez un coefficient U impérial par 5,678, ou divisez une valeur R par ce nombre.',
  },
  'reviewer-framing-low': {
    en: 'Assemblies have less framing than is usual for their spacing ({count}): {elements}. {element} has {actual}%, under {limit}%. Count the plates, lintels and the framing around openings.',
    fr: 'Des ensembles ont moins d’ossature que d’ordinaire pour leur espacement ({count}) : {elements}. {element} en a {actual} %, soit moins de {limit} %. Comptez les lisses, les linteaux et l’ossature des ouvertures.',
  },
  'reviewer-batt-unframed': {
    en: 'Cavity insulation is counted at its nominal RSI ({count}): {elements}. Give its layer the framing that holds it.',
    fr: 'Un isolant de cavité est compté à sa valeur RSI nominale ({count}) : {elements}. Donnez à sa couche l’ossature qui le porte.',
  },
  'reviewer-u-value-nominal': {
    en: 'Stated U-values are lower than their framed layers give ({count}): {elements}. {element} has {actual} W/(m²·K), under {limit}. Give the effective value, or leave uValue out.',
    fr: 'Des coefficients U indiqués sont inférieurs à ceux de leurs couches à ossature ({count}) : {elements}. {element} a {actual} W/(m²·K), soit moins de {limit}. Indiquez la valeur effective ou omettez uValue.',
  },
  'reviewer-insulation-too-good': {
    en: 'Layers insulate better than aged foam ({count}): {elements}. One of {element} conducts {actual} W/(m·K), under {limit}. Give the long-term RSI, not an R-value nor a claim for foil or mass.',
    fr: 'Des couches isolent mieux qu’une mousse vieillie ({count}) : {elements}. Une couche de {element} conduit {actual} W/(m·K), soit moins de {limit}. Indiquez la valeur RSI à long terme, et non une valeur R ou un gain attribué à une feuille ou à la masse.',
  },
  'reviewer-glass-only-u-value': {
    en: 'Window U-values look like those of the glass alone ({count}): {elements}. {element} has {actual} W/(m²·K), under {limit}. Give the value of the whole product, frame included, and say how it was found in ratedBy.',
    fr: 'Des coefficients U de fenêtres semblent être ceux du vitrage seul ({count}) : {elements}. {element} a {actual} W/(m²·K), soit moins de {limit}. Indiquez la valeur du produit entier, cadre compris, et sa provenance dans ratedBy.',
  },
  'reviewer-glass-only-shgc': {
    en: 'Window SHGCs look like those of the glass alone ({count}): {elements}. {element} has {actual}, over {limit}. Multiply by the share that is glass, about 0.8 if fixed and 0.7 if operable, and a shading coefficient by 0.87 too.',
    fr: 'Des CGCS de fenêtres semblent être ceux du vitrage seul ({count}) : {elements}. {element} a {actual}, soit plus de {limit}. Multipliez par la part vitrée, environ 0,8 (fixe) ou 0,7 (ouvrante), et un coefficient d’ombrage par 0,87 en plus.',
  },
  'reviewer-door-glazed': {
    en: 'Doors seem to be mostly glass ({count}): {elements}. {element} has an SHGC of {actual}, over {limit}. Enter them as operable windows.',
    fr: 'Des portes semblent surtout vitrées ({count}) : {elements}. {element} a un CGCS de {actual}, soit plus de {limit}. Saisissez-les comme fenêtres ouvrantes.',
  },
  'reviewer-not-condensing': {
    en: 'Boilers are too efficient not to condense ({count}): {elements}. {element} has {actual}, over {limit}. Give firing: condensing, or correct the efficiency.',
    fr: 'Des chaudières sont trop efficaces pour ne pas condenser ({count}) : {elements}. {element} a {actual}, soit plus de {limit}. Indiquez firing: condensing ou corrigez le rendement.',
  },
  'reviewer-return-too-hot': {
    en: 'Water never returns cool enough for condensing boilers to condense ({count}): {elements}. {element} returns at {actual} °C or more, and needs under {limit} °C. Give the real supplyC, dropK and reset, or the efficiency without condensing.',
    fr: 'L’eau ne revient jamais assez froide pour que les chaudières condensent ({count}) : {elements}. Elle revient à {actual} °C ou plus dans {element}, et il faut moins de {limit} °C. Indiquez les vrais supplyC, dropK et reset, ou le rendement sans condensation.',
  },
  'reviewer-efficiency-unusual': {
    en: 'Burner efficiencies are unusual ({count}): {elements}. {element} has {actual}, beyond {limit}. Give the rated thermal efficiency, on the higher heating value.',
    fr: 'Des rendements de brûleurs sont inhabituels ({count}) : {elements}. {element} a {actual}, au-delà de {limit}. Indiquez le rendement thermique nominal, selon le pouvoir calorifique supérieur.',
  },
  'reviewer-water-heater-efficiency': {
    en: 'Water heater efficiencies are unusual ({count}): {elements}. {element} has {actual}, beyond {limit}. If that is an energy factor, give it as energyFactor.',
    fr: 'Des rendements de chauffe-eau sont inhabituels ({count}) : {elements}. {element} a {actual}, au-delà de {limit}. S’il s’agit d’un facteur énergétique, indiquez-le dans energyFactor.',
  },
  'reviewer-cop-low': {
    en: 'COPs are too low for a compressor ({count}): {elements}. {element} has {actual}, under {limit}. If that is in kW/ton, divide 3.517 by it; or a COP may have been entered as an EER.',
    fr: 'Des COP sont trop faibles pour un compresseur ({count}) : {elements}. {element} a {actual}, soit moins de {limit}. S’il s’agit de kW/tonne, divisez 3,517 par cette valeur; un COP a aussi pu être saisi comme EER.',
  },
  'reviewer-cop-high': {
    en: 'COPs are too high for a full-load rating ({count}): {elements}. {element} has {actual}, over {limit}. Divide an EER by 3.412, and give no part-load or seasonal figure as cop.',
    fr: 'Des COP sont trop élevés pour une cote à pleine charge ({count}) : {elements}. {element} a {actual}, soit plus de {limit}. Divisez un EER par 3,412, et n’indiquez dans cop aucune valeur saisonnière ou à charge partielle.',
  },
  'reviewer-fixture-flow-low': {
    en: 'Fixture flows are too low to be in litres a minute ({count}): {elements}. {element} has {actual}, under {limit}. Multiply L/s by 60, or US gallons a minute by 3.785.',
    fr: 'Des débits d’appareils sont trop faibles pour être en litres par minute ({count}) : {elements}. {element} a {actual}, soit moins de {limit}. Multipliez des L/s par 60, ou des gallons US par minute par 3,785.',
  },
  'reviewer-pump-efficiency': {
    en: 'Pumps are unusually efficient ({count}): {elements}. {element} has {actual} with its motor, over {limit}. Give the maker’s figures, or leave both efficiencies out.',
    fr: 'Des pompes sont anormalement efficaces ({count}) : {elements}. {element} a {actual} avec son moteur, soit plus de {limit}. Indiquez les valeurs du fabricant ou omettez les deux rendements.',
  },
  'reviewer-pump-standby': {
    en: 'Pumps repeat another that carries the whole flow ({count}): {elements}. Leave out a standby pump, or give each its flowLps.',
    fr: 'Des pompes en doublent une autre qui porte tout le débit ({count}) : {elements}. Omettez une pompe de secours, ou donnez à chacune son flowLps.',
  },
  'reviewer-ground-temperatures': {
    en: 'Ground or water loops state no temperatures ({count}): {elements}. They follow the undisturbed ground, which flatters a loaded field. Give temperaturesC from its design.',
    fr: 'Des boucles géothermiques ou d’eau n’indiquent pas de températures ({count}) : {elements}. Elles suivent le sol non perturbé, ce qui avantage un champ chargé. Indiquez temperaturesC d’après sa conception.',
  },
  'reviewer-heating-undersized': {
    en: 'Heating is smaller than the design load ({count}): {elements}. {element} has {actual} kW for at least {limit} kW. Check the capacities and the number of units.',
    fr: 'Le chauffage est inférieur à la charge de calcul ({count}) : {elements}. {element} a {actual} kW pour au moins {limit} kW. Vérifiez les puissances et le nombre d’appareils.',
  },
  'reviewer-plant-oversized': {
    en: 'Plants are over 130% of their load ({count}): {elements}. {element} has {actual} kW, over {limit} kW. Mark a spare machine as standby, and check that the capacity is the output in kW, not MBH.',
    fr: 'Des centrales dépassent 130 % de leur charge ({count}) : {elements}. {element} a {actual} kW, soit plus de {limit} kW. Marquez standby un appareil de secours, et vérifiez que la puissance est celle de sortie, en kW et non en MBH.',
  },
  'reviewer-service-water-none': {
    en: 'The design has no service water, so neither building counts any. Add serviceWater if the building has some.',
    fr: 'Le projet n’a pas d’eau sanitaire; aucun des deux bâtiments n’en compte donc. Ajoutez serviceWater s’il y en a.',
  },
  'reviewer-service-water-short': {
    en: 'Water heaters cannot meet even their mean load ({count}): {elements}. {element} has {actual} kW for {limit} kW. Check inputKw and count.',
    fr: 'Des chauffe-eau ne couvrent même pas leur charge moyenne ({count}) : {elements}. {element} a {actual} kW pour {limit} kW. Vérifiez inputKw et count.',
  },
  'reviewer-heat-pump-alone': {
    en: 'Air-source heat pumps have no backup ({count}): {elements}. Add the heater that takes over in the cold.',
    fr: 'Des thermopompes à air n’ont pas d’appoint ({count}) : {elements}. Ajoutez l’appareil qui prend le relais par temps froid.',
  },
  'reviewer-under-cooled': {
    en: 'Cooled blocks are too warm for {limit} hours or more ({count}): {elements}. {element} is for {actual} hours. Check the capacity, the airflow and the zoning, or explain any free cooling.',
    fr: 'Des blocs refroidis sont trop chauds pendant {limit} heures ou plus ({count}) : {elements}. {element} l’est pendant {actual} heures. Vérifiez la puissance, le débit et le zonage, ou expliquez tout refroidissement gratuit.',
  },
  'reviewer-volume-never-varies': {
    en: 'Variable-volume systems have every minimum at the full flow ({count}): {elements}. Enter them as constant volume, or correct minimumAirLps.',
    fr: 'Des systèmes à volume variable ont tous leurs minimums au plein débit ({count}) : {elements}. Saisissez-les à volume constant ou corrigez minimumAirLps.',
  },
  'reviewer-exhaust-over-outdoor-air': {
    en: 'Exhaust fans remove {actual} L/s, and only {limit} L/s of outdoor air comes in. Add the make-up air, and list no central or relief fan as an exhaust fan.',
    fr: 'Les ventilateurs d’extraction évacuent {actual} L/s, et il n’entre que {limit} L/s d’air extérieur. Ajoutez l’air de compensation, et ne comptez aucun ventilateur central ou de décharge parmi eux.',
  },
  'reviewer-supply-unbalanced': {
    en: 'Systems supply more or less air than their blocks take ({count}): {elements}. {element} has {actual} L/s, beyond {limit} L/s. Check the multipliers, and that no flow is in cfm.',
    fr: 'Des systèmes soufflent plus ou moins d’air que leurs blocs n’en reçoivent ({count}) : {elements}. {element} a {actual} L/s, au-delà de {limit} L/s. Vérifiez les multiplicateurs et qu’aucun débit n’est en pi³/min.',
  },
  'reviewer-supply-under-outdoor-air': {
    en: 'Supply airflows are less than the outdoor air that they must carry ({count}): {elements}. {element} has {actual} L/s for {limit} L/s. Raise supplyAirLps or minimumAirLps.',
    fr: 'Des débits de soufflage sont inférieurs à l’air extérieur qu’ils doivent porter ({count}) : {elements}. {element} a {actual} L/s pour {limit} L/s. Augmentez supplyAirLps ou minimumAirLps.',
  },
  'reviewer-perimeter-unheated': {
    en: 'Perimeter blocks on variable volume have no heat of their own ({count}): {elements}. Add their reheat or baseboards.',
    fr: 'Des blocs périphériques à volume variable n’ont pas de chauffage propre ({count}) : {elements}. Ajoutez leur réchauffage ou leurs plinthes.',
  },
  'reviewer-supply-temperature': {
    en: 'Supply air temperatures are unusual ({count}): {elements}. {element} has {actual} °C, beyond {limit} °C. Check the control sequence.',
    fr: 'Des températures de soufflage sont inhabituelles ({count}) : {elements}. {element} a {actual} °C, au-delà de {limit} °C. Vérifiez la séquence de commande.',
  },
  'reviewer-coil-approach': {
    en: 'Supply air is too cold for its chilled water ({count}): {elements}. In {element} they are {actual} K apart, under {limit} K. Raise coldestC, or lower the plant’s supplyC.',
    fr: 'L’air soufflé est trop froid pour son eau glacée ({count}) : {elements}. Dans {element}, l’écart est de {actual} K, soit moins de {limit} K. Augmentez coldestC ou abaissez le supplyC de la centrale.',
  },
  'reviewer-fan-without-power': {
    en: 'Supply fans draw nothing ({count}): {elements}. Give their power, even where a rating includes it: the model takes the fan out of the rating.',
    fr: 'Des ventilateurs de soufflage ne consomment rien ({count}) : {elements}. Indiquez leur puissance, même si une cote l’inclut : le modèle retire le ventilateur de la cote.',
  },
  'reviewer-fan-pressure-low': {
    en: 'Fan pressures are low ({count}): {elements}. {element} has {actual} Pa, under {limit} Pa. Give the total static pressure, not the external; an inch of water is 249 Pa.',
    fr: 'Des pressions de ventilateurs sont faibles ({count}) : {elements}. {element} a {actual} Pa, soit moins de {limit} Pa. Indiquez la pression statique totale, et non externe; un pouce d’eau vaut 249 Pa.',
  },
  'reviewer-fan-efficiency-high': {
    en: 'Fans are unusually efficient ({count}): {elements}. {element} has {actual}, over {limit}. Multiply the efficiency of the fan by that of its motor.',
    fr: 'Des ventilateurs sont anormalement efficaces ({count}) : {elements}. {element} a {actual}, soit plus de {limit}. Multipliez le rendement du ventilateur par celui de son moteur.',
  },
  'reviewer-fan-power-disagrees': {
    en: 'Fan power disagrees with flow, pressure and efficiency ({count}): {elements}. {element} has {actual} kW, beyond {limit} kW. The power is what counts: correct it, or leave it out.',
    fr: 'La puissance de ventilateurs contredit leur débit, leur pression et leur rendement ({count}) : {elements}. {element} a {actual} kW, au-delà de {limit} kW. C’est la puissance qui compte : corrigez-la ou omettez-la.',
  },
  'reviewer-humidity-high': {
    en: 'Humidifiers are set high ({count}): {elements}. {element} keeps {actual}%, over {limit}%. Say what needs it, or lower relativeHumidity.',
    fr: 'Des humidificateurs sont réglés haut ({count}) : {elements}. {element} maintient {actual} %, soit plus de {limit} %. Justifiez ce besoin ou abaissez relativeHumidity.',
  },
  'reviewer-recovery-high': {
    en: 'Heat recovery is unusually effective ({count}): {elements}. {element} has {actual}, over {limit}. Give the sensible effectiveness at design flow.',
    fr: 'La récupération de chaleur est anormalement efficace ({count}) : {elements}. {element} a {actual}, soit plus de {limit}. Indiquez l’efficacité sensible au débit de calcul.',
  },
  'reviewer-exhaust-bypasses-recovery': {
    en: 'Exhaust fans take much air past heat recovery ({count}): {elements}. The blocks of {element} exhaust {actual} L/s, over {limit} L/s. Remove any fan whose air goes through the exchanger, and check the effectiveness at the flow that is left.',
    fr: 'Des ventilateurs d’extraction détournent beaucoup d’air de la récupération ({count}) : {elements}. Les blocs de {element} évacuent {actual} L/s, soit plus de {limit} L/s. Retirez tout ventilateur dont l’air traverse l’échangeur, et vérifiez l’efficacité au débit restant.',
  },
  'reviewer-block-unventilated': {
    en: 'Conditioned blocks get no outdoor air ({count}): {elements}. Give their rate, or say why they have no mechanical ventilation.',
    fr: 'Des blocs climatisés ne reçoivent pas d’air extérieur ({count}) : {elements}. Indiquez leur débit ou expliquez l’absence de ventilation mécanique.',
  },
  'reviewer-night-unheated': {
    en: 'Blocks have no heat while their fans are off ({count}): {elements}. Add their baseboards, or let the fans cycle with offHours.',
    fr: 'Des blocs n’ont pas de chauffage quand leurs ventilateurs sont arrêtés ({count}) : {elements}. Ajoutez leurs plinthes ou laissez les ventilateurs démarrer avec offHours.',
  },
  'reviewer-cooling-season-long': {
    en: 'Two-pipe systems go long without heat ({count}): {elements}. {element} cools for {actual} days, over {limit}. Check the changeover dates.',
    fr: 'Des systèmes à deux tuyaux restent longtemps sans chauffage ({count}) : {elements}. {element} refroidit pendant {actual} jours, soit plus de {limit}. Vérifiez les dates d’inversion.',
  },
};
