import type { Terms } from './catalogue';

/** What the designer of a large building declares. */
export const DECLARATION_FIELDS: Terms = {
  insulationProtection: [
    'Insulation is protected from air and moisture',
    'L’isolant est protégé de l’air et de l’humidité',
  ],
  vestibules: [
    'Outside doors have vestibules, or are exempt',
    'Les portes extérieures ont un vestibule ou en sont exemptées',
  ],
  thermalBridges: ['U-values take in all thermal bridges', 'Les coefficients U comprennent tous les ponts thermiques'],
  slabEdges: ['Slab edges are insulated', 'Le pourtour des dalles est isolé'],
  loadingDocks: ['Loading docks seal against the truck', 'Les quais sont étanches au contact du camion'],
  fireplaceDoors: ['Fireplaces can be closed off', 'Les foyers peuvent être fermés'],
  exitSigns: ['Exit signs meet CSA C860', 'Les enseignes d’issue respectent la CSA C860'],
  ballasts: ['Fluorescent ballasts meet their standard', 'Les ballasts fluorescents respectent leur norme'],
  occupantSensors: ['Rooms that need an occupant sensor have one', 'Les pièces visées ont un détecteur d’occupation'],
  controlLocations: ['Lighting controls are rightly placed', 'Les commandes d’éclairage sont bien situées'],
  taskLighting: ['Task lights have their own switch', 'L’éclairage d’appoint a son interrupteur'],
  separateControls: ['Display and special lights are switched apart', 'Les éclairages spéciaux sont commandés à part'],
  guestRooms: ['Guest rooms have a master switch', 'Les chambres ont un interrupteur principal'],
  photocontrols: [
    'Photocontrols have their steps and calibration',
    'Les photocommandes ont leurs paliers et leur étalonnage',
  ],
  loadCalculations: ['Systems are sized from load calculations', 'Le dimensionnement repose sur un calcul des charges'],
  ductDesign: [
    'Ducts follow the building code and can be balanced',
    'Les conduits sont conformes et peuvent être équilibrés',
  ],
  ductInsulationWork: [
    'Duct insulation is well fitted and protected',
    'Le calorifuge des conduits est bien posé et protégé',
  ],
  airEconomizers: [
    'Air economizers can take all outdoor air',
    'Les économiseurs peuvent admettre 100\u00a0% d’air extérieur',
  ],
  waterEconomizers: [
    'Water economizers can carry the whole load',
    'Les économiseurs sur l’eau suffisent à toute la charge',
  ],
  damperPlacement: [
    'Dampers stand at the envelope and close by themselves',
    'Les registres sont à l’enveloppe et se ferment seuls',
  ],
  pipingDesign: [
    'Piping follows the building code and can be balanced',
    'La tuyauterie est conforme et peut être équilibrée',
  ],
  pipeInsulationWork: [
    'Pipe insulation is well fitted and protected',
    'Le calorifuge des tuyaux est bien posé et protégé',
  ],
  outdoorEquipment: ['Outdoor equipment is made for that use', 'L’équipement extérieur est conçu pour cet usage'],
  dwellingControls: [
    'Each room of a dwelling can be turned down',
    'Le chauffage de chaque pièce d’un logement peut être réduit',
  ],
  snowMelting: ['Snow-melting heaters can be shut off', 'Les appareils de fonte de neige peuvent être arrêtés'],
  supplyAirControls: ['Air handlers do not heat and cool the same air', 'Le même air n’est pas chauffé puis refroidi'],
  humidityControls: ['Humidity controls are automatic', 'L’humidité est réglée automatiquement'],
  offHoursControls: [
    'Systems set back or stop out of hours',
    'Les installations ralentissent ou s’arrêtent hors des heures d’usage',
  ],
  airflowAreaControls: [
    'Each airflow control area can run by itself',
    'Chaque secteur de réglage peut fonctionner seul',
  ],
  seasonalPumps: ['Seasonal pumps can be shut down', 'Les pompes saisonnières peuvent être arrêtées'],
  idleBoilers: ['An idle boiler takes no heat from the loop', 'Une chaudière à l’arrêt ne refroidit pas la boucle'],
  equipmentStandards: ['Equipment meets its product standards', 'L’équipement respecte ses normes de produit'],
  fieldAssembled: [
    'Equipment assembled on site reaches its efficiency',
    'L’équipement assemblé sur place atteint son rendement',
  ],
  waterHeatersForSpace: [
    'Water heaters that heat spaces meet their standard',
    'Les chauffe-eau qui chauffent des locaux respectent leur norme',
  ],
  plumbingCode: ['The system follows the plumbing rules', 'L’installation suit les règles de plomberie'],
  efficiencyActs: [
    'Equipment meets the efficiency act or its standard',
    'L’équipement respecte la loi ou sa norme de rendement',
  ],
  tankProtection: ['Tank insulation is protected', 'Le calorifuge des réservoirs est protégé'],
  solar: ['Solar equipment follows its maker or CSA F379', 'L’équipement solaire suit son fabricant ou la CSA F379'],
  combinationRatings: ['Combination heaters meet Part 5 too', 'Les appareils mixtes respectent aussi la partie 5'],
  temperatureControls: [
    'Tanks have adjustable automatic controls',
    'Les réservoirs ont une régulation automatique réglable',
  ],
  heatTracing: ['Heat tracing has automatic controls', 'Les câbles chauffants ont une commande automatique'],
  automaticShutOff: [
    'Group showers and public taps stop by themselves',
    'Les douches communes et robinets publics s’arrêtent seuls',
  ],
  monitoring: ['Meters can be added for HVAC and lighting', 'Le CVCA et l’éclairage peuvent recevoir des compteurs'],
  tenantMetering: ['Each tenant can be metered apart', 'Chaque locataire peut avoir son compteur'],
  transformers: ['Transformers meet CSA C802', 'Les transformateurs respectent la CSA C802'],
  motors: ['Polyphase motors meet CSA C390', 'Les moteurs polyphasés respectent la CSA C390'],
};
