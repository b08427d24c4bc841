import { type Category, categoryOf } from '../../../color/palettes/categories.ts'

/** What some words of a brief tell. Signs' own tags name things, and know few trades. */
export interface Trade {
  category?: Category
  words: string[]
  /** The best first. */
  signs: string[]
  /** Whether the words are used in many trades, so that any other is the better clue. */
  isVague: boolean
  /** The OKLCH hue that it is known by. */
  hue?: number
}

/** A row is "category: words > signs @ hue". A tilde marks vague words, and a hyphen joins a phrase. */
const TABLE = `
food: coffee cafe espresso barista latte roaster roastery cappuccino > coffee coffee-bean @ 50
food: tea teahouse matcha chai > leaf tea-bag coffee @ 140
food: bakery baker bake bread sourdough loaf pastry patisserie flour croissant > grains bread @ 65
food: cake cupcake dessert birthday > cake cherries @ 355
food: cookie biscuit chocolate candy sweets > cookie cherries @ 45
food: restaurant bistro diner dining eatery canteen menu catering caterer dinner lunch meal supper > fork-knife chef-hat bowl-steam
food: chef cook cooking recipe kitchen cuisine > chef-hat cooking-pot fork-knife
food: pizza pizzeria > pizza fire @ 30
food: burger hamburger > hamburger fire @ 35
food: barbecue bbq grill smokehouse butcher steak > fire knife cow @ 30
food: ramen noodle soup pho curry > bowl-steam bowl-food @ 30
food: sushi japanese > fish-simple onigiri
food: taco mexican spice spicy chili chilli sauce salsa > pepper fire @ 30
food: gelato icecream sorbet creamery > ice-cream popsicle @ 350
food: beer brewery brewer brew ale pub taproom cider > beer-stein grains beer-bottle @ 70
food: wine winery vineyard sommelier > wine cheers @ 10
food: cocktail gin whisky whiskey distillery spirits > martini brandy
food: juice smoothie fruit citrus lemonade > orange-slice orange cherries @ 55
food: grocery groceries grocer vegetable veg salad vegan nutrition nutritionist dietitian diet > carrot avocado basket @ 140
food: cheese dairy milk deli > cheese cow
food: fish seafood fishing fishmonger angler aquarium oyster > fish fish-simple shrimp @ 235
food: honey bee beekeeping beekeeper hive apiary > hexagon flower jar @ 85
food: egg poultry breakfast brunch > egg egg-crack sun-horizon @ 85
nature: herb garden gardener gardening seed seedling sprout sprig houseplant plant botanical allotment > plant leaf potted-plant @ 142
nature: flower florist floral bouquet bloom blossom petal > flower-tulip flower flower-lotus @ 355
nature: landscaping landscaper lawn arborist tree orchard > tree leaf shovel @ 145
nature: forest forestry timber pine woodland cabin > tree-evergreen acorn mountains @ 155
nature: farm farmer farming agriculture harvest crop ranch > grains barn tractor @ 130
nature: climate sustainable sustainability carbon eco environmental conservation organic compost > leaf globe-hemisphere-west plant @ 150
nature: recycle recycling reuse waste refill > recycle leaf @ 150
nature: solar sun sunshine photovoltaic > sun solar-panel solar-roof @ 80
nature: wind turbine renewable > wind windmill leaf @ 200
nature: weather forecast rain > cloud-sun umbrella-simple sun @ 240
nature: hike hiking hiker trail trek trekking mountain alpine summit climb climbing climber bouldering outdoor > mountains compass-rose person-simple-hike @ 150
nature: camp camping campsite glamping scout > tent campfire tree-evergreen @ 150
nature: bird birding birdwatching birdwatcher wildlife wren robin finch lark sparrow owl > bird feather binoculars
nature: ocean sea marine tide wave coast coastal surf surfing surfer river > waves sun-horizon fish @ 225
nature: water hydration irrigation > drop waves @ 235
pets: dog puppy pup canine kennel hound bark > paw-print dog bone
pets: cat kitten feline cattery whisker > cat paw-print
pets: pet paw animal vet veterinary veterinarian > paw-print dog cat
pets: horse equine equestrian pony stables > horse barn
health: dentist dental dentistry orthodontist orthodontic teeth tooth > tooth @ 205
health: doctor clinic medical medicine physician nurse patient hospital telehealth healthcare health > heartbeat stethoscope first-aid @ 195
health: pharmacy pharmacist medication prescription vitamin supplement > pill first-aid @ 165
health: therapy therapist counselling counseling counsellor counselor psychologist mental anxiety > hand-heart flower-lotus chats-circle @ 180
health: physio physiotherapy physiotherapist chiropractor chiropractic osteopath rehab > person-simple-run person-simple-tai-chi @ 195
health: yoga meditation meditate mindfulness pilates spa massage wellness wellbeing > flower-lotus person-simple-tai-chi sun-horizon @ 160
health: sleep insomnia bedtime mattress dream > moon-stars cloud-moon bed @ 280
health: optician optometrist eyewear glasses eyecare > eyeglasses eye
health: hearing audiologist > ear waveform
health: baby midwife pregnancy maternity newborn doula parenting nanny > baby baby-carriage heart @ 10
health: elderly senior carer caregiver hospice > hand-heart house-line heart
ai: biotech genome genomic genetic dna > dna flask microscope
ai: laboratory lab chemistry science scientist research experiment > flask atom microscope
ai: ai llm neural gpt copilot chatbot > sparkle brain head-circuit @ 290
ai: robot robotic bot automation > robot gear-six lightning
ai: astronomy space satellite telescope planet orbit cosmos stargazing > planet shooting-star rocket @ 280
ai: analytics metrics dashboard statistics insight > chart-bar chart-donut chart-line-up
finance: bank banking lender lending loan credit > bank coins vault @ 260
finance: accountant accounting accountancy bookkeeping bookkeeper ledger tax payroll > calculator receipt coins @ 165
finance: invoice invoicing billing expense receipt > receipt invoice coins
finance: budget budgeting savings pension retirement thrift > piggy-bank coins plant @ 160
finance: pay payment checkout wallet money cash remittance > wallet credit-card coins
finance: invest investing investment investor wealth trading stocks fund > trend-up chart-line-up coins @ 160
finance: insurance insurer insure > umbrella-simple shield-check @ 255
defi: crypto bitcoin blockchain ethereum staking defi > cube coins currency-eth
business: law lawyer legal attorney solicitor barrister notary litigation justice verdict paralegal > scales gavel @ 260
business: contract signature agreement > pen-nib signature seal-check
business: consulting consultancy consultant strategy advisory adviser advisor > compass-rose strategy briefcase
business: recruit recruiting recruitment recruiter hiring job career staffing resume > handshake briefcase users-three
business: marketing advertising seo campaign > megaphone target
business: calendar schedule scheduling appointment booking planner rota > calendar-check clock
business: task todo checklist kanban > check-circle kanban list-checks
business: email mail inbox newsletter postal > envelope-simple paper-plane-tilt
business: chat messaging messenger conversation forum > chat-circle-dots chats-circle
business: helpdesk > lifebuoy headset
business: coworking office desk workspace > desk buildings armchair
business: factory manufacturing industrial machinery engineering > gear-six factory
business: print printing printer letterpress > printer stamp
business: timer timesheet pomodoro clock watchmaker > timer clock hourglass
education: school academy > ~ graduation-cap book-open
education: tutor tutoring tuition teacher teach student classroom homework exam university college > graduation-cap book-open student
education: language translation translate translator spanish french english german italian korean mandarin polyglot vocabulary > chats-circle translate globe-simple
education: maths math mathematics algebra > math-operations pi
education: book bookshop bookstore library reading reader novel literature > book-open bookmark-simple
education: kindergarten preschool daycare childcare nursery toddler > balloon rainbow puzzle-piece
media: writer writing author copywriter poetry poem blog journal diary notes notebook > pen-nib feather notebook
media: news newspaper journalism > newspaper pen-nib
media: magazine essay publisher > pen-nib book-open quotes
media: podcast radio interview voice speech > microphone broadcast waveform
media: music musician song band concert choir jazz orchestra > music-notes guitar vinyl-record
media: vinyl dj records > vinyl-record headphones
media: piano > piano-keys music-notes
media: guitar luthier > guitar music-notes
media: audio sound > waveform headphones
media: film movie cinema video filmmaker documentary > film-slate film-reel play
media: theatre theater comedy drama improv > mask-happy microphone-stage
media: ticket festival event party > ticket confetti
media: dance dancing disco nightclub > disco-ball music-notes
beauty: wedding bridal bride > heart champagne flower-tulip @ 10
creative: photo photograph photography photographer portrait > aperture camera
creative: designer illustration illustrator branding > pen-nib bezier-curve shapes
creative: art artist gallery museum watercolour > palette paint-brush
creative: architect architecture > compass-tool blueprint buildings
creative: pottery ceramic ceramics potter clay stoneware kiln > bowl-steam jar fire-simple @ 45
creative: knit knitting yarn wool crochet weaving > yarn needle
creative: tailor tailoring sewing embroidery alterations seamstress > needle scissors coat-hanger
creative: tattoo > pen-nib skull
beauty: barber barbershop hair hairdresser haircut salon > scissors hair-dryer crown-simple
beauty: skincare cosmetics makeup beauty perfume fragrance soap serum > drop flower-lotus sparkle
beauty: jewellery jewelry jeweller jeweler gem diamond goldsmith > sparkle crown-simple diamonds-four @ 85
beauty: fashion clothing clothes apparel boutique wardrobe dress menswear streetwear > coat-hanger t-shirt dress
beauty: shoe sneaker footwear cobbler > sneaker boot
shop: candle > flame sparkle @ 65
shop: gift present > gift confetti
shop: shop store retail ecommerce marketplace > ~ shopping-bag storefront tag
shop: secondhand vintage antique resale auction > tag armchair
playful: toy puzzle > puzzle-piece balloon pinwheel
playful: game gaming gamer arcade esports > game-controller joystick ghost
playful: boardgame tabletop dice board-game > dice-five puzzle-piece sword
playful: chess > horse crown castle-turret
playful: quiz trivia > lightbulb trophy
sport: gym fitness workout strength weightlifting crossfit trainer > barbell lightning heartbeat
sport: running runner marathon jogging > person-simple-run sneaker-move lightning
sport: bike bicycle cycling cyclist ebike > bicycle person-simple-bike
sport: swim swimming swimmer pool > person-simple-swim waves @ 230
sport: football soccer > soccer-ball trophy
sport: tennis padel pickleball squash > tennis-ball racquet
sport: boxing kickboxing martial karate > boxing-glove hand-fist
sport: ski skiing snowboard snow > snowflake mountains person-simple-ski @ 240
sport: sport athlete league tournament > trophy medal lightning
travel: travel trip tour tourism holiday vacation itinerary adventure journey > compass-rose map-trifold sun-horizon
travel: flight airline airport aviation > airplane-tilt paper-plane-tilt
travel: hotel hostel inn guesthouse lodge resort > bed call-bell key
travel: beach island tropical > tree-palm sun-horizon island
travel: sail sailing boat yacht harbour harbor ferry marina cruise > sailboat anchor @ 245
travel: train rail railway metro transit commute > train-simple path
travel: taxi cab chauffeur rideshare carpool > taxi car-profile steering-wheel
travel: courier delivery parcel shipping > package paper-plane-tilt
travel: freight logistics haulage trucking > truck package
travel: movers removals relocation moving-company > truck package house-line
travel: map navigation gps > map-pin navigation-arrow compass
home: car auto automotive mechanic garage tyre tire driving > car-profile steering-wheel wrench
home: ev charging charger battery > lightning charging-station plug
home: plumber plumbing drain pipe > drop pipe-wrench wrench @ 245
home: electrician electrical electric electricity wiring energy > lightning plug lightbulb-filament @ 90
home: heating boiler furnace hvac fireplace > flame thermometer-simple fan @ 40
home: builder construction contractor renovation scaffolding > hard-hat house-line hammer
home: roof roofing roofer > house-line hammer
home: carpenter carpentry joiner joinery woodwork woodworking handyman diy > hammer ruler toolbox @ 55
home: repair repairs > ~ wrench screwdriver
home: painter decorator decorating paint > paint-roller paint-brush-household
home: cleaner cleaning housekeeping maid janitorial > sparkle broom spray-bottle @ 215
home: laundry launderette > washing-machine coat-hanger drop @ 230
home: locksmith > key keyhole
home: property realtor estate mortgage landlord tenant apartment rent lettings housing > house-line key buildings
home: furniture interior sofa upholstery decor > armchair lamp-pendant couch
home: lighting lamp > lamp-pendant lightbulb-filament
home: pest > bug-beetle shield-check
community: charity nonprofit donate donation volunteer fundraising shelter > hand-heart heart users-three
community: food-bank foodbank pantry > hand-heart basket bowl-food
community: community neighbour neighbor neighbourhood neighborhood meetup > users-three hand-heart
community: church parish ministry > church cross
community: funeral memorial bereavement > flower-tulip bird
consumer: dating matchmaking romance > heart chat-circle
infra: security secure cybersecurity firewall threat vulnerability compliance > shield-check lock-key fingerprint
infra: password authentication auth login privacy encryption encrypted vpn secrets > key lock-key fingerprint
infra: uptime monitoring observability incident alert outage > pulse broadcast bell-ringing
infra: beacon lighthouse > lighthouse broadcast
infra: deploy deployment launch > rocket-launch paper-plane-tilt
infra: cloud hosting serverless server > cloud hard-drives stack
infra: database sql postgres backup storage > database stack
infra: kubernetes container docker > cube shipping-container
infra: network broadband wifi internet telecom > broadcast graph globe-simple
infra: chip semiconductor hardware firmware electronics iot > cpu circuitry
tooling: cli terminal shell > terminal terminal-window
tooling: code coding developer programming api sdk compiler typescript javascript python > code brackets-curly terminal
tooling: git > git-branch git-merge
tooling: debug debugging bug > bug check-circle
tooling: search > ~ magnifying-glass binoculars
tooling: documentation docs wiki > book-open file-text
: kite fly > ~ paper-plane-tilt bird
: home house > ~ house-line
: kid kids children child > ~ balloon smiley star
: learn learning lesson course > ~ graduation-cap lightbulb
: night moon lunar > ~ moon-stars
: fire ember blaze forge > ~ flame
: bolt volt spark > ~ lightning sparkle
: story stories > ~ book-open
: moth butterfly > ~ butterfly
: oak > ~ acorn tree
: north atlas > ~ compass-rose
: king queen royal > ~ crown-simple
: habit streak goal > ~ target check-circle`

export const TRADES: Trade[] = TABLE.trim()
  .split('\n')
  .map((row) => {
    const [category = '', words = '', signs = '', hue] = row.split(/ ?[:>@] /)
    return {
      category: categoryOf(category),
      words: words.split(' '),
      signs: signs.replace('~ ', '').split(' '),
      isVague: signs.startsWith('~'),
      hue: hue ? Number(hue) : undefined,
    }
  })
