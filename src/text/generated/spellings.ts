// Generated from catalogue/ by `npm run generate`. Do not edit.
import * as all from "../../units/generated/catalogue.js";

/** size|symbols|names */
export const PREFIXES: string = `1e-30|q|quecto
1e-27|r|ronto
1e-24|y|yocto
1e-21|z|zepto
1e-18|a|atto
1e-15|f|femto
1e-12|p|pico
1e-9|n|nano
1e-6|µ,u|micro
1e-3|m|milli
1e-2|c|centi
1e-1|d|deci
1e1|da|deca,deka
1e2|h|hecto
1e3|k|kilo
1e6|M|mega
1e9|G|giga
1e12|T|tera
1e15|P|peta
1e18|E|exa
1e21|Z|zetta
1e24|Y|yotta
1e27|R|ronna
1e30|Q|quetta
1024|Ki|kibi
1048576|Mi|mebi
1073741824|Gi|gibi
1099511627776|Ti|tebi
1125899906842624|Pi|pebi
1152921504606846976|Ei|exbi
1180591620717411303424|Zi|zebi
1208925819614629174706176|Yi|yobi`;

/** symbols|names|prefixing|common prefixes, a line for each of `unitList()` */
export const UNIT_SPELLINGS: string = `1|one,unitless/unitless
m|meter,metre|si|femto,pico,nano,micro,milli,centi,deci,deca,hecto,kilo,mega
























kg,kgs|kilogram,kilogramme,kilo
g|gram,gramme,gm|si|femto,pico,nano,micro,milli,centi,deci,deca,hecto,mega








mcg














s,sec,secs|second|si|femto,pico,nano,micro,milli,centi,deci,deca,hecto,kilo,mega
























A|ampere,amp|si|femto,pico,nano,micro,milli,kilo,mega







K,degK,°K,deg K,degree_K,° K,deg. K,degree K,degrees K,degrees_K|kelvin,degree Kelvin/degrees Kelvin,deg Kelvin,° Kelvin,°Kelvin|si|nano,micro,milli



Δ°C,delta_degC,ΔdegC|Celsius degree,delta Celsius/delta Celsius
°C,degC,deg C,deg_C,degree_C,degrees_C,degree C,degrees C,degree_Celsius,degrees_Celsius,?C,℃,° C,deg. C,degs C|degree Celsius/degrees Celsius,celsius/celsius,centigrade/centigrade,degree centigrade/degrees centigrade,deg Celsius,° Celsius,°Celsius
mol|mole|si|femto,pico,nano,micro,milli,kilo






cd|candela|si|milli,kilo


rad,?rads|radian|si|nano,micro,milli



sr|steradian|si|milli

Hz|hertz/hertz|si|nano,micro,milli,kilo,mega,giga,tera,peta




mhz,MHZ



N|newton|si|pico,nano,micro,milli,kilo,mega,giga







Pa|pascal|si|nano,micro,milli,hecto,kilo,mega,giga,tera








J|joule|si|femto,pico,nano,micro,milli,kilo,mega,giga,tera,peta,exa











W|watt|si|femto,pico,nano,micro,milli,kilo,mega,giga,tera,peta










C|coulomb|si|femto,pico,nano,micro,milli,kilo






V|volt|si|pico,nano,micro,milli,kilo,mega,giga







F|farad|si|atto,femto,pico,nano,micro,milli






Ω,ohm,Ohm,ohms,Ohms|ohm|si|micro,milli,kilo,mega,giga,tera


Kohm,KΩ|kilohm
MOhm|megohm


S|siemens/siemens,mho|si|pico,nano,micro,milli,deci





Wb|weber|si|micro,milli


T|tesla|si|femto,pico,nano,micro,milli





H|henry/henries,henry|si|nano,micro,milli



lm|lumen|si|kilo

lx|lux/lux|si|milli,kilo


Bq|becquerel|si|milli,kilo,mega,giga,tera,peta






Gy|gray|si|micro,milli,centi,kilo




Sv|sievert|si|nano,micro,milli



kat|katal|si|nano,micro


bit,b,bits|bit|binary|kilo,mega,giga,tera,peta,kibi,mebi,gibi,tebi









dB|decibel
sqm














Nm,N-m|newton meter,newton metre










Ns






































































































bps
dpt|diopter,dioptre
At|ampere-turn,ampere turn
rev,revs|revolution,turn,rotation,cycle
°,deg,degT|degree,arc degree,degree true/degrees true
arcmin,′,MOA,?'|arcminute,arc minute,minute of arc/minutes of arc
arcsec,″,?"|arcsecond,arc second,second of arc/seconds of arc
mas|milliarcsecond
µas,uas|microarcsecond
gon,grad|gradian,gon
quadrant|quadrant,right angle
hourangle|hour angle,hour of right ascension/hours of right ascension
compass_point|compass point
mil_NATO,?mil|NATO mil,angular mil



spat|spat
min,mins,?m|minute
rpm,RPM
rps

h,hr,hrs,?H|hour



au,AU|astronomical unit
pc|parsec|si|kilo,mega,giga



c|speed of light/speeds of light
d|day
yr,yrs,a|year,Julian year,annum|multiples|mega,kilo,giga
ly,lyr|light-year,light year,lightyear|multiples
light_day|light-day,light day
light_hour|light-hour,light hour
light_minute|light-minute,light minute
light_second|light-second,light second
R_sun,Rsun,solRad,R☉|solar radius/solar radii
R_earth,Rearth,R⊕|Earth radius/Earth radii
R_jup,Rjup|Jupiter radius/Jupiter radii
LD|lunar distance


GM_sun|solar mass parameter
GM_earth|Earth mass parameter
GM_jup|Jupiter mass parameter

M_sun,Msun,solMass,M☉|solar mass/solar masses
M_earth,Mearth,M⊕|Earth mass/Earth masses
M_jup,Mjup|Jupiter mass/Jupiter masses



d_sid|sidereal day
yr_sid|sidereal year
yr_trop|tropical year
mo_syn|synodic month,lunar month
mo_sid|sidereal month






TECU|TEC unit
L_sun,Lsun,solLum,L☉|solar luminosity/solar luminosities
Gal|galileo|si|micro,milli
dyn|dyne|si
erg|erg
foe|bethe
Jy|jansky|si|nano,micro,milli,mega




sfu|solar flux unit
rayleigh|rayleigh

fermi|fermi
bohr|Bohr radius/Bohr radii,bohr,atomic unit of length/atomic units of length
xu_Cu|copper x unit
xu_Mo|molybdenum x unit
angstrom_star|angstrom star
Å,angstrom,AA|angstrom,ångström

barn,?b|barn|si|femto,pico,nano,micro,milli








Da|dalton|si|kilo,mega


u,amu|atomic mass unit,unified atomic mass unit
m_e|electron mass/electron masses
m_p|proton mass/proton masses
m_n|neutron mass/neutron masses
q_e,?e|elementary charge
eV|electronvolt,electron volt,electron-volt|si|mega,giga,micro,milli,kilo,tera,peta







ħ,hbar,ℏ|reduced Planck constant,atomic unit of action/atomic units of action
au_momentum|atomic unit of momentum/atomic units of momentum
shake|shake
E_h,Eh,Ha|hartree
au_time|atomic unit of time/atomic units of time
au_velocity|atomic unit of velocity/atomic units of velocity
au_force|atomic unit of force/atomic units of force






Ry|rydberg



au_current|atomic unit of current/atomic units of current
au_potential|atomic unit of electric potential/atomic units of electric potential
au_field|atomic unit of electric field/atomic units of electric field
au_dipole|atomic unit of electric dipole moment/atomic units of electric dipole moment
au_polarizability|atomic unit of polarizability/atomic units of polarizability
G_q|conductance quantum/conductance quanta
flux_quantum|magnetic flux quantum/magnetic flux quanta,flux quantum/flux quanta

µ_B,mu_B|Bohr magneton
µ_N,mu_N|nuclear magneton
l_P|Planck length
t_P|Planck time
m_P|Planck mass/Planck masses
E_P|Planck energy/Planck energies
T_P|Planck temperature


eotvos|eotvos/eotvos,eötvös/eötvös


Ba|barye









kayser|kayser
P|poise/poise
cP|centipoise/centipoise
µP,uP|micropoise/micropoise
St|stokes/stokes
cSt|centistokes/centistokes,centistoke

rhe|rhe
Rayl|rayl|multiples|mega

Rayl_cgs|CGS rayl
abA|abampere
Bi|biot
statC,Fr,esu|statcoulomb,franklin
statA|statampere
abC|abcoulomb
abV|abvolt
statV|statvolt

abΩ,abohm|abohm
statΩ,statohm|statohm
abS|absiemens/absiemens,abmho
statS|statsiemens/statsiemens,statmho
abF|abfarad
statF|statfarad
abH|abhenry/abhenries
statH|stathenry/stathenries
D|debye
buckingham|buckingham
Mx|maxwell
unit_pole|unit pole
G|gauss/gauss
kgauss|kilogauss/kilogauss
mG|milligauss/milligauss
µG,uG|microgauss/microgauss
gilbert,?Gb|gilbert
Oe|oersted|si|kilo

emu

MGOe|megagauss-oersted
lb,lbs,lbm|pound,avoirdupois pound,pound-mass/pounds-mass
lbmol,lb-mol|pound-mole,pound mole
L,l,ℓ|liter,litre|si|deci,milli,micro,femto,pico,nano,centi,hecto,kilo,mega,giga
M|molar/molar
mM|millimolar/millimolar
µM,uM|micromolar/micromolar
nM|nanomolar/nanomolar
pM|picomolar/picomolar















atm|atmosphere,standard atmosphere
amg|amagat
molal|molal/molal






cal,cal_th,?Calorie,?Calories|calorie,thermochemical calorie|si|kilo,mega,giga






U|enzyme unit


DU|Dobson unit
faraday|faraday
svedberg|svedberg
Torr,torr|torr/torr|si|milli
langmuir|langmuir
yd,yds|yard
ft,',?′,FT,Ft|foot/feet,international foot/international feet
in,",?″,''|inch/inches
gal,gal_US,US gal|gallon,US gallon,liquid gallon
qt|quart,US quart,liquid quart
pt|pint,US pint,liquid pint
fl_oz,fl oz,floz,fl. oz.,?oz,fl. oz,fl.oz,oz fl|fluid ounce,US fluid ounce
cup|cup,US cup
tbsp,Tbsp|tablespoon
tsp|teaspoon
shot|shot,jigger
cup_legal|legal cup
cup_metric|metric cup
tbsp_metric|metric tablespoon
tsp_metric|metric teaspoon
tbsp_AU|Australian tablespoon
dsp|dessertspoon
gtt|drop
Ah,Ahr|ampere-hour,ampere hour,amp-hour,amp hour|si|milli


VA|volt-ampere,volt ampere|si|kilo,mega


var,VAr,VAR|var,volt-ampere reactive/volt-amperes reactive|si|kilo,mega




















Wh,Whr|watt-hour,watt hour|si|milli,kilo,mega,giga,tera

kW-h,kW-hr



Ws


cal_IT|International Table calorie,international calorie
Cal,?Calorie,?Calories|food calorie,large calorie
°R,degR,deg R,degree_R,degree R,degrees R,°Ra,?R,° R,deg. R|degree Rankine/degrees Rankine,rankine/rankine,deg Rankine,° Rankine,°Rankine
Btu,BTU,Btu_IT|British thermal unit
Btu_th|thermochemical British thermal unit
kBtu|thousand Btu/thousand Btu
MMBtu,MMBTU|million Btu/million Btu,dekatherm
thm|therm
thm_US|US therm
quad|quad
g_n,gee,?g|standard gravity/standard gravities
lbf,?lb,?lbs|pound-force/pounds-force,pound force/pounds force
hp,HP,bhp|horsepower/horsepower,mechanical horsepower/mechanical horsepower


tTNT|ton of TNT/tons of TNT
ktTNT,?kt|kiloton of TNT/kilotons of TNT
MtTNT,?Mt|megaton of TNT/megatons of TNT
toe|tonne of oil equivalent/tonnes of oil equivalent,ton of oil equivalent/tons of oil equivalent|multiples
tce|tonne of coal equivalent/tonnes of coal equivalent,ton of coal equivalent/tons of coal equivalent|multiples
boe,BOE|barrel of oil equivalent/barrels of oil equivalent
Btuh,BTUH



TR,?ton|ton of refrigeration/tons of refrigeration,refrigeration ton
hp_boiler|boiler horsepower/boiler horsepower










mi|mile,statute mile,international mile


Δ°F,delta_degF,ΔdegF|Fahrenheit degree,delta Fahrenheit/delta Fahrenheit






sqft



clo|clo/clo
tog|tog







lpm,LPM








cfs,cusec
cfm,CFM
cfh
gpm,GPM
gph
gpd
MGD,mgd|million gallons per day/million gallons per day
bbl|barrel,oil barrel
bpd
sverdrup,?Sv|sverdrup



t|metric ton,tonne|multiples





mPas
psi,PSI,psia|pound per square inch/pounds per square inch,pound-force per square inch/pounds-force per square inch
reyn|reyn





darcy,?D|darcy,darcy/darcies
mD|millidarcy,millidarcy/millidarcies
gal_imp,imp gal,gal_UK|imperial gallon,UK gallon
qt_imp,imp qt|imperial quart,UK quart
pt_imp,imp pt|imperial pint,UK pint
cup_imp|imperial cup
gi_imp|imperial gill
fl_oz_imp,imp fl oz|imperial fluid ounce,UK fluid ounce
fl_dr_imp|imperial fluid dram,fluid drachm
fl_scruple|imperial fluid scruple,fluid scruple
minim_imp|imperial minim
pk_imp|imperial peck
bu_imp|imperial bushel
firkin|firkin
kilderkin|kilderkin
bbl_imp|imperial barrel
ac|acre,international acre
rood|rood
st|stone/stone,stone
cwt_long|long hundredweight,imperial hundredweight
ton_long,LT|long ton,imperial ton
tonf_long|long ton-force/long tons-force
mpg_imp
B,byte,bytes|byte,octet|binary|kilo,mega,giga,tera,peta,exa,zetta,yotta,ronna,quetta,kibi,mebi,gibi,tebi,pebi,exbi,zebi,yobi


















nibble|nibble
Sh|shannon
nat|nat
Hart|hartley
kbps,Kbps
Mbps,mbps
Gbps,gbps
Tbps
Bps
kBps
MBps
GBps
TBps




Bd|baud/baud|multiples|kilo,mega,giga



FLOPS|flops/flops|multiples|giga,tera,peta



bel,?B|bel
Np|neper
mag|stellar magnitude,magnitude
mmag|millimagnitude
ΔpH,delta_pH|pH unit



dBm,dBmW|decibel-milliwatt,decibel milliwatt
dBW|decibel-watt,decibel watt
dBk|decibel-kilowatt
dBf|decibel-femtowatt
dB_SWL,dB SWL|decibel SWL/decibels SWL
M_bol|absolute bolometric magnitude
dBV|decibel-volt,decibel volt
dBmV|decibel-millivolt
dBµV,dBuV|decibel-microvolt
dBu|decibel unloaded/decibels unloaded
dBµA,dBuA|decibel-microampere
dBµV_per_m,dBuV_per_m,dBµV/m,dBuV/m|decibel-microvolt per meter/decibel-microvolts per meter
dB_SPL,dB SPL,dBSPL|decibel SPL/decibels SPL
dBµPa,dBuPa|decibel-micropascal
dB_SIL,dB SIL|decibel SIL/decibels SIL
m_bol|apparent bolometric magnitude
mag_AB,ABmag|AB magnitude
dBHz,dB-Hz|decibel-hertz/decibel-hertz
dBsm|decibel square meter,decibel square metre
pH|pH/pH
nit,nt|nit
sb|stilb
lambert|lambert
asb|apostilb
ftL,?fL|foot-lambert,footlambert

phot|phot
fc|foot-candle,footcandle,foot candle





Ly|langley








mired|mired,mirek
micron|micron
are,?a|are
daa|decare,dunam
ha|hectare
sqkm













stere|stere
lambda|lambda



cc



kt|kilotonne
Mt|megatonne
Gt|gigatonne
quintal|quintal
ct|carat,metric carat

kph,kmh,kmph










kgf,kp|kilogram-force/kilograms-force,kilogram force/kilograms force,kilopond
gf|gram-force/grams-force,gram force/grams force,pond
tf|tonne-force/tonnes-force,metric ton-force/metric tons-force
kNm,kN-m
Ncm
Nmm


hp_M,?PS|metric horsepower/metric horsepower













gsm


tex|tex/tex|si|deci

den|denier




L_per_100km|liter per hundred kilometers/liters per hundred kilometers,litre per hundred kilometres/litres per hundred kilometres
nmi,NM,?nm|nautical mile
cable|cable,cable length
league_naut|nautical league
ftm|fathom
shackle|shackle
kn,kts,?kt|knot
ton_reg|register ton
ton_freight|measurement ton,freight ton
bar,bara|bar|si|micro,milli,deci,kilo,mega
msw|meter of seawater/meters of seawater,metre of seawater/metres of seawater

?mb



at|technical atmosphere

mmHg,mm Hg,mm_Hg|millimeter of mercury/millimeters of mercury,millimetre of mercury/millimetres of mercury
cmHg,cm Hg,cm_Hg|centimeter of mercury/centimeters of mercury,centimetre of mercury/centimetres of mercury
inHg,in Hg,in_Hg|inch of mercury/inches of mercury
mH2O,mWC,m H2O|meter of water/meters of water,metre of water/metres of water
cmH2O,cm H2O|centimeter of water/centimeters of water,centimetre of water/centimetres of water
mmH2O,mm H2O|millimeter of water/millimeters of water,millimetre of water/millimetres of water
inH2O,in H2O,inWC|inch of water/inches of water
ftH2O,ft H2O|foot of water/feet of water
psf|pound-force per square foot/pounds-force per square foot

Δpsi,psid,delta_psi|psi differential/psi differential
psig|psi gauge/psi gauge
Δbar,bard,delta_bar|bar differential/bar differential
barg|bar gauge/bar gauge
Δmbar,delta_mbar|millibar differential/millibars differential
mbarg|millibar gauge/millibars gauge
ΔPa,delta_Pa|pascal differential/pascals differential
Pag|pascal gauge/pascals gauge
ΔkPa,delta_kPa|kilopascal differential/kilopascals differential
kPag|kilopascal gauge/kilopascals gauge
ΔMPa,delta_MPa|megapascal differential/megapascals differential
MPag|megapascal gauge/megapascals gauge
kip,klbf|kip
ksi|kip per square inch/kips per square inch
ksf|kip per square foot/kips per square foot





Ci|curie|si|pico,nano,micro,milli,kilo





Rd|rutherford
dpm|disintegration per minute/disintegrations per minute
cps|count per second/counts per second
cpm|count per minute/counts per minute
rad_dose,?rad,rads|rad dose/rads
rem|rem|si|milli

R|roentgen,röntgen|si|milli












%,pct|percent/percent,per cent/per cent
‰,permille,?ppt|permille/permille,per mille/per mille,part per thousand/parts per thousand
bp,‱|basis point
pcm|percent mille/percent mille
ppm,ppmv|part per million/parts per million
ppb,ppbv|part per billion/parts per billion
pptr,pptv,?ppt|part per trillion/parts per trillion
ppq|part per quadrillion/parts per quadrillion
µε,microstrain|microstrain/microstrain
karat|karat
tenth|tenth
okta|okta
doz|dozen/dozen
gross|gross/gross
ch|chain
li|link
rd|rod,perch/perches
fur|furlong
ft_US,ftUS|survey foot/survey feet,US survey foot/US survey feet
ch_US|survey chain,US survey chain
li_US|survey link,US survey link
rd_US|survey rod,US survey rod
mi_US|survey mile,US survey mile

ac_US|survey acre,US survey acre
section|section
twp|township
°F,degF,deg F,deg_F,degree_F,degrees_F,degree F,degrees F,degree_Fahrenheit,degrees_Fahrenheit,?F,℉,° F,deg. F,degs F|degree Fahrenheit/degrees Fahrenheit,fahrenheit/fahrenheit,deg Fahrenheit,° Fahrenheit,°Fahrenheit
degRe_abs|absolute Réaumur degree,absolute Reaumur degree
Δ°Ré,delta_degRe|Réaumur degree,Reaumur degree
°Ré,degRe,°Re|degree Réaumur/degrees Réaumur,degree Reaumur/degrees Reaumur,reaumur/reaumur,réaumur/réaumur
wk,wks|week
fortnight|fortnight
mo|month


yr_common|common year
yr_leap|leap year
yr_greg|Gregorian year
decade|decade
century|century/centuries,Julian century/Julian centuries
millennium|millennium/millennia




FIT|failure in time/failures in time
bpm,BPM|beat per minute/beats per minute
fps,FPS|frame per second/frames per second
gr|grain
dwt|pennyweight
ozt,oz t,oz_t|troy ounce
lbt,lb_t|troy pound
s_ap|scruple
dr_ap|apothecary dram,drachm
oz_ap|apothecary ounce
lb_ap|apothecary pound
tola|tola
point,?pt|point,PostScript point,big point
pica,?pc|pica
twip|twip
pt_TeX|TeX point,printer's point
pc_TeX|TeX pica
sp_TeX|scaled point
didot|Didot point
cicero|cicero
px_css|CSS pixel
Q_css|quarter-millimeter,quarter-millimetre
EMU|English metric unit
dpi,DPI,ppi|dot per inch/dots per inch
dpcm|dot per centimeter/dots per centimeter,dot per centimetre/dots per centimetre
thou,mil|thou/thou,mil
µin,uin|microinch/microinches
hand|hand
league|league
RU|rack unit
sqin

sqmi
cmil|circular mil
kcmil,MCM|thousand circular mils/thousand circular mils
circ_in|circular inch/circular inches

cuft
cuyd

gi|gill,US gill
fl_dr,fl dr|fluid dram
minim|minim
fifth|fifth
bbl_liq|liquid barrel
bbl_beer|beer barrel
hhd|hogshead
bu|bushel,US bushel
pk|peck
gal_dry|dry gallon
qt_dry|dry quart
pt_dry|dry pint
bbl_dry|dry barrel
fbm,FBM|board foot/board feet
cord|cord
ac_ft|acre-foot/acre-feet,acre foot/acre feet
ac_in|acre-inch/acre-inches,acre inch/acre inches
ccf,CCF|hundred cubic feet/hundred cubic feet
Mcf,MCF|thousand cubic feet/thousand cubic feet

oz|ounce,avoirdupois ounce
dr|dram,avoirdupois dram
cwt|hundredweight,short hundredweight,cental
ton,tn|ton,short ton,US ton
slug|slug
slinch|slinch/slinches
mph,MPH


fpm
ips
ipm







ozf,?oz|ounce-force/ounces-force,ounce force/ounces force
tonf|ton-force/tons-force,short ton-force/short tons-force
pdl|poundal
ft_lbf,ftlbf,?ft-lb,?ft-lbs,?ft-lbf|foot-pound,foot pound

lbf_ft,?ft_lbf,?ftlbf,?ft-lb,lb-ft,?ft-lbs,?ft-lbf,lbf-ft|pound-foot/pound-feet
lbf_in,lb-in,in-lb,in-lbs,in-lbf,lbf-in|pound-inch/pound-inches,inch-pound
ozf_in,oz-in|ounce-inch/ounce-inches

hp_E|electrical horsepower/electrical horsepower






plf





ppg

gpg






mpg,MPG
`;

export function unitList(): object[] {
  return Array.of<object>(
    all.One,
    all.Meter,
    all.Quectometer,
    all.Rontometer,
    all.Yoctometer,
    all.Zeptometer,
    all.Attometer,
    all.Femtometer,
    all.Picometer,
    all.Nanometer,
    all.Micrometer,
    all.Millimeter,
    all.Centimeter,
    all.Decimeter,
    all.Decameter,
    all.Hectometer,
    all.Kilometer,
    all.Megameter,
    all.Gigameter,
    all.Terameter,
    all.Petameter,
    all.Exameter,
    all.Zettameter,
    all.Yottameter,
    all.Ronnameter,
    all.Quettameter,
    all.Kilogram,
    all.Gram,
    all.Quectogram,
    all.Rontogram,
    all.Yoctogram,
    all.Zeptogram,
    all.Attogram,
    all.Femtogram,
    all.Picogram,
    all.Nanogram,
    all.Microgram,
    all.Milligram,
    all.Centigram,
    all.Decigram,
    all.Decagram,
    all.Hectogram,
    all.Megagram,
    all.Gigagram,
    all.Teragram,
    all.Petagram,
    all.Exagram,
    all.Zettagram,
    all.Yottagram,
    all.Ronnagram,
    all.Quettagram,
    all.Second,
    all.Quectosecond,
    all.Rontosecond,
    all.Yoctosecond,
    all.Zeptosecond,
    all.Attosecond,
    all.Femtosecond,
    all.Picosecond,
    all.Nanosecond,
    all.Microsecond,
    all.Millisecond,
    all.Centisecond,
    all.Decisecond,
    all.Decasecond,
    all.Hectosecond,
    all.Kilosecond,
    all.Megasecond,
    all.Gigasecond,
    all.Terasecond,
    all.Petasecond,
    all.Exasecond,
    all.Zettasecond,
    all.Yottasecond,
    all.Ronnasecond,
    all.Quettasecond,
    all.Ampere,
    all.Femtoampere,
    all.Picoampere,
    all.Nanoampere,
    all.Microampere,
    all.Milliampere,
    all.Kiloampere,
    all.Megaampere,
    all.Kelvin,
    all.Nanokelvin,
    all.Microkelvin,
    all.Millikelvin,
    all.DeltaCelsius,
    all.Celsius,
    all.Mole,
    all.Femtomole,
    all.Picomole,
    all.Nanomole,
    all.Micromole,
    all.Millimole,
    all.Kilomole,
    all.Candela,
    all.Millicandela,
    all.Kilocandela,
    all.Radian,
    all.Nanoradian,
    all.Microradian,
    all.Milliradian,
    all.Steradian,
    all.Millisteradian,
    all.Hertz,
    all.Nanohertz,
    all.Microhertz,
    all.Millihertz,
    all.Kilohertz,
    all.Megahertz,
    all.Gigahertz,
    all.Terahertz,
    all.Petahertz,
    all.Newton,
    all.Piconewton,
    all.Nanonewton,
    all.Micronewton,
    all.Millinewton,
    all.Kilonewton,
    all.Meganewton,
    all.Giganewton,
    all.Pascal,
    all.Nanopascal,
    all.Micropascal,
    all.Millipascal,
    all.Hectopascal,
    all.Kilopascal,
    all.Megapascal,
    all.Gigapascal,
    all.Terapascal,
    all.Joule,
    all.Femtojoule,
    all.Picojoule,
    all.Nanojoule,
    all.Microjoule,
    all.Millijoule,
    all.Kilojoule,
    all.Megajoule,
    all.Gigajoule,
    all.Terajoule,
    all.Petajoule,
    all.Exajoule,
    all.Watt,
    all.Femtowatt,
    all.Picowatt,
    all.Nanowatt,
    all.Microwatt,
    all.Milliwatt,
    all.Kilowatt,
    all.Megawatt,
    all.Gigawatt,
    all.Terawatt,
    all.Petawatt,
    all.Coulomb,
    all.Femtocoulomb,
    all.Picocoulomb,
    all.Nanocoulomb,
    all.Microcoulomb,
    all.Millicoulomb,
    all.Kilocoulomb,
    all.Volt,
    all.Picovolt,
    all.Nanovolt,
    all.Microvolt,
    all.Millivolt,
    all.Kilovolt,
    all.Megavolt,
    all.Gigavolt,
    all.Farad,
    all.Attofarad,
    all.Femtofarad,
    all.Picofarad,
    all.Nanofarad,
    all.Microfarad,
    all.Millifarad,
    all.Ohm,
    all.Microohm,
    all.Milliohm,
    all.Kiloohm,
    all.Megaohm,
    all.Gigaohm,
    all.Teraohm,
    all.Siemens,
    all.Picosiemens,
    all.Nanosiemens,
    all.Microsiemens,
    all.Millisiemens,
    all.Decisiemens,
    all.Weber,
    all.Microweber,
    all.Milliweber,
    all.Tesla,
    all.Femtotesla,
    all.Picotesla,
    all.Nanotesla,
    all.Microtesla,
    all.Millitesla,
    all.Henry,
    all.Nanohenry,
    all.Microhenry,
    all.Millihenry,
    all.Lumen,
    all.Kilolumen,
    all.Lux,
    all.Millilux,
    all.Kilolux,
    all.Becquerel,
    all.Millibecquerel,
    all.Kilobecquerel,
    all.Megabecquerel,
    all.Gigabecquerel,
    all.Terabecquerel,
    all.Petabecquerel,
    all.Gray,
    all.Microgray,
    all.Milligray,
    all.Centigray,
    all.Kilogray,
    all.Sievert,
    all.Nanosievert,
    all.Microsievert,
    all.Millisievert,
    all.Katal,
    all.Nanokatal,
    all.Microkatal,
    all.Bit,
    all.Kilobit,
    all.Megabit,
    all.Gigabit,
    all.Terabit,
    all.Petabit,
    all.Kibibit,
    all.Mebibit,
    all.Gibibit,
    all.Tebibit,
    all.Decibel,
    all.SquareMeter,
    all.CubicMeter,
    all.MeterToTheFourth,
    all.PerMeter,
    all.PerSquareMeter,
    all.PerCubicMeter,
    all.PerSecond,
    all.HertzPerSecond,
    all.MeterPerSecond,
    all.MeterPerSecondSquared,
    all.MeterPerSecondCubed,
    all.SecondPerMeter,
    all.RadianPerSecond,
    all.RadianPerSecondSquared,
    all.RadianPerMeter,
    all.NewtonMeter,
    all.NewtonPerSquareMeter,
    all.JoulePerCubicMeter,
    all.KilogramPerCubicMeter,
    all.KilogramPerSquareMeter,
    all.KilogramPerMeter,
    all.CubicMeterPerKilogram,
    all.SquareMeterPerKilogram,
    all.NewtonPerCubicMeter,
    all.PascalPerMeter,
    all.KilogramMeterPerSecond,
    all.NewtonSecond,
    all.KilogramSquareMeterPerSecond,
    all.JouleSecond,
    all.KilogramSquareMeter,
    all.NewtonPerMeter,
    all.JoulePerSquareMeter,
    all.NewtonMeterPerRadian,
    all.PerPascal,
    all.PascalRootMeter,
    all.JoulePerKilogram,
    all.WattPerKilogram,
    all.WattPerCubicMeter,
    all.CubicMeterPerSecondSquared,
    all.CubicMeterPerKilogramSecondSquared,
    all.MeterPerNewtonSecond,
    all.MeterPerCubicMeter,
    all.CubicMeterPerMeter,
    all.JoulePerMeter,
    all.CubicMeterPerSecond,
    all.KilogramPerSecond,
    all.NewtonSecondPerMeter,
    all.KilogramPerSquareMeterSecond,
    all.PascalSecondPerMeter,
    all.PascalSecond,
    all.SquareMeterPerSecond,
    all.PerPascalSecond,
    all.JoulePerKelvin,
    all.JoulePerCelsius,
    all.JoulePerKilogramKelvin,
    all.JoulePerCubicMeterKelvin,
    all.WattPerMeterKelvin,
    all.WattPerKelvin,
    all.KelvinPerWatt,
    all.MeterKelvinPerWatt,
    all.WattPerSquareMeterKelvin,
    all.SquareMeterKelvinPerWatt,
    all.PerKelvin,
    all.KelvinPerMeter,
    all.WattPerSquareMeterKelvinToTheFourth,
    all.KelvinPerSecond,
    all.OhmMeter,
    all.SiemensPerMeter,
    all.OhmPerMeter,
    all.VoltPerMeter,
    all.VoltPerSquareMeter,
    all.VoltMeter,
    all.CoulombPerMeter,
    all.CoulombPerSquareMeter,
    all.CoulombPerCubicMeter,
    all.AmperePerSquareMeter,
    all.CoulombMeter,
    all.CoulombSquareMeter,
    all.CoulombSquareMeterPerVolt,
    all.FaradPerMeter,
    all.HenryPerMeter,
    all.AmperePerMeter,
    all.AmpereSquareMeter,
    all.TeslaMeter,
    all.PerHenry,
    all.JoulePerTeslaSquared,
    all.SquareMeterPerVoltSecond,
    all.CoulombPerKilogram,
    all.RadianPerSecondTesla,
    all.VoltPerKelvin,
    all.VoltPerSecond,
    all.VoltPerRootHertz,
    all.AmperePerRootHertz,
    all.MeterPerSecondSquaredPerRootHertz,
    all.WattPerRootHertz,
    all.RadianPerRootSecond,
    all.DecibelPerMeter,
    all.BitPerSquareMeter,
    all.WattPerSquareMeter,
    all.WattSecondPerSquareMeter,
    all.WattPerSquareMeterHertz,
    all.WattPerMeter,
    all.WattPerSquareMeterPerMeter,
    all.WattPerSteradian,
    all.WattPerSquareMeterSteradian,
    all.WattPerCubicMeterSteradian,
    all.PerSquareMeterSecond,
    all.CandelaPerSquareMeter,
    all.LumenSecond,
    all.LuxSecond,
    all.LumenPerWatt,
    all.GrayPerSecond,
    all.SievertPerSecond,
    all.BecquerelPerKilogram,
    all.BecquerelPerCubicMeter,
    all.MolePerCubicMeter,
    all.MolePerKilogram,
    all.KilogramPerMole,
    all.CubicMeterPerMole,
    all.JoulePerMole,
    all.JoulePerMoleKelvin,
    all.CoulombPerMole,
    all.SiemensSquareMeterPerMole,
    all.SquareMeterPerMole,
    all.PerMole,
    all.MolePerSquareMeter,
    all.MolePerSecond,
    all.MolePerSquareMeterSecond,
    all.MolePerCubicMeterSecond,
    all.BitPerSecond,
    all.Diopter,
    all.AmpereTurn,
    all.Revolution,
    all.Degree,
    all.Arcminute,
    all.Arcsecond,
    all.Milliarcsecond,
    all.Microarcsecond,
    all.Gradian,
    all.Quadrant,
    all.HourAngle,
    all.CompassPoint,
    all.NATOMil,
    all.SquareDegree,
    all.SquareArcminute,
    all.SquareArcsecond,
    all.Spat,
    all.Minute,
    all.RevolutionPerMinute,
    all.RevolutionPerSecond,
    all.DegreePerSecond,
    all.Hour,
    all.DegreePerHour,
    all.DegreePerSecondSquared,
    all.DegreePerRootHour,
    all.AstronomicalUnit,
    all.Parsec,
    all.Kiloparsec,
    all.Megaparsec,
    all.Gigaparsec,
    all.SpeedOfLight,
    all.Day,
    all.Year,
    all.LightYear,
    all.LightDay,
    all.LightHour,
    all.LightMinute,
    all.LightSecond,
    all.SolarRadius,
    all.EarthRadius,
    all.JupiterRadius,
    all.LunarDistance,
    all.CubicParsec,
    all.CubicMegaparsec,
    all.SolarMassParameter,
    all.EarthMassParameter,
    all.JupiterMassParameter,
    all.CubicKilometerPerSecondSquared,
    all.SolarMass,
    all.EarthMass,
    all.JupiterMass,
    all.SolarMassPerCubicParsec,
    all.SolarMassPerSquareParsec,
    all.SolarMassPerYear,
    all.SiderealDay,
    all.SiderealYear,
    all.TropicalYear,
    all.SynodicMonth,
    all.SiderealMonth,
    all.AstronomicalUnitPerDay,
    all.Megayear,
    all.KiloparsecPerMegayear,
    all.KilometerPerSecondPerMegaparsec,
    all.MilliarcsecondPerYear,
    all.ParsecPerCubicCentimeter,
    all.TECUnit,
    all.SolarLuminosity,
    all.Galileo,
    all.Dyne,
    all.Erg,
    all.Bethe,
    all.Jansky,
    all.Nanojansky,
    all.Microjansky,
    all.Millijansky,
    all.Megajansky,
    all.SolarFluxUnit,
    all.Rayleigh,
    all.PerSquareCentimeterSecond,
    all.Fermi,
    all.BohrRadius,
    all.CopperXUnit,
    all.MolybdenumXUnit,
    all.AngstromStar,
    all.Angstrom,
    all.PerAngstrom,
    all.Barn,
    all.Femtobarn,
    all.Picobarn,
    all.Nanobarn,
    all.Microbarn,
    all.Millibarn,
    all.SquareAngstrom,
    all.InverseFemtobarn,
    all.CubicAngstrom,
    all.Dalton,
    all.Kilodalton,
    all.Megadalton,
    all.AtomicMassUnit,
    all.ElectronMass,
    all.ProtonMass,
    all.NeutronMass,
    all.ElementaryCharge,
    all.ElectronVolt,
    all.ElectronVoltPerCSquared,
    all.MegaelectronVolt,
    all.MegaelectronVoltPerCSquared,
    all.GigaelectronVolt,
    all.GigaelectronVoltPerCSquared,
    all.MegaelectronVoltPerC,
    all.GigaelectronVoltPerC,
    all.ReducedPlanckConstant,
    all.AtomicUnitOfMomentum,
    all.Shake,
    all.Hartree,
    all.AtomicUnitOfTime,
    all.AtomicUnitOfVelocity,
    all.AtomicUnitOfForce,
    all.ElectronVoltPerAngstrom,
    all.MicroelectronVolt,
    all.MillielectronVolt,
    all.KiloelectronVolt,
    all.TeraelectronVolt,
    all.PetaelectronVolt,
    all.Rydberg,
    all.ElectronVoltSecond,
    all.ElectronVoltPerKelvin,
    all.KiloelectronVoltPerMicrometer,
    all.AtomicUnitOfCurrent,
    all.AtomicUnitOfPotential,
    all.AtomicUnitOfElectricField,
    all.AtomicUnitOfDipoleMoment,
    all.AtomicUnitOfPolarizability,
    all.ConductanceQuantum,
    all.FluxQuantum,
    all.JoulePerTesla,
    all.BohrMagneton,
    all.NuclearMagneton,
    all.PlanckLength,
    all.PlanckTime,
    all.PlanckMass,
    all.PlanckEnergy,
    all.PlanckTemperature,
    all.Microgalileo,
    all.Milligalileo,
    all.Eotvos,
    all.DyneCentimeter,
    all.ErgPerSecond,
    all.Barye,
    all.DynePerCentimeter,
    all.MillinewtonPerMeter,
    all.GramPerSquareCentimeter,
    all.SquareCentimeterPerGram,
    all.GramSquareCentimeter,
    all.PerCubicCentimeter,
    all.PerSquareCentimeter,
    all.ErgPerSquareCentimeterSecond,
    all.PerCentimeter,
    all.Kayser,
    all.Poise,
    all.Centipoise,
    all.Micropoise,
    all.Stokes,
    all.Centistokes,
    all.SquareCentimeterPerSecond,
    all.Rhe,
    all.Rayl,
    all.Megarayl,
    all.CGSRayl,
    all.Abampere,
    all.Biot,
    all.Statcoulomb,
    all.Statampere,
    all.Abcoulomb,
    all.Abvolt,
    all.Statvolt,
    all.StatvoltPerCentimeter,
    all.Abohm,
    all.Statohm,
    all.Absiemens,
    all.Statsiemens,
    all.Abfarad,
    all.Statfarad,
    all.Abhenry,
    all.Stathenry,
    all.Debye,
    all.Buckingham,
    all.Maxwell,
    all.UnitPole,
    all.Gauss,
    all.Kilogauss,
    all.Milligauss,
    all.Microgauss,
    all.Gilbert,
    all.Oersted,
    all.Kilooersted,
    all.ErgPerGauss,
    all.ErgPerCubicCentimeter,
    all.MegagaussOersted,
    all.Pound,
    all.PoundMole,
    all.Liter,
    all.Molar,
    all.Millimolar,
    all.Micromolar,
    all.Nanomolar,
    all.Picomolar,
    all.MolePerLiter,
    all.MillimolePerLiter,
    all.MicromolePerLiter,
    all.NanomolePerLiter,
    all.GramPerLiter,
    all.Deciliter,
    all.GramPerDeciliter,
    all.MilligramPerDeciliter,
    all.MilligramPerLiter,
    all.Milliliter,
    all.MilligramPerMilliliter,
    all.MicrogramPerLiter,
    all.NanogramPerMilliliter,
    all.Microliter,
    all.PerMicroliter,
    all.Atmosphere,
    all.Amagat,
    all.Molal,
    all.MillimolePerKilogram,
    all.GramPerMole,
    all.KilogramPerKilomole,
    all.LiterPerMole,
    all.CubicCentimeterPerMole,
    all.KilojoulePerMole,
    all.Calorie,
    all.Kilocalorie,
    all.KilocaloriePerMole,
    all.CaloriePerMoleKelvin,
    all.SiemensSquareCentimeterPerMole,
    all.LiterPerMoleCentimeter,
    all.KilomolePerHour,
    all.EnzymeUnit,
    all.MolarPerSecond,
    all.EnzymeUnitPerLiter,
    all.DobsonUnit,
    all.Faraday,
    all.Svedberg,
    all.Torr,
    all.Langmuir,
    all.Yard,
    all.Foot,
    all.Inch,
    all.Gallon,
    all.Quart,
    all.Pint,
    all.FluidOunce,
    all.Cup,
    all.Tablespoon,
    all.Teaspoon,
    all.Shot,
    all.LegalCup,
    all.MetricCup,
    all.MetricTablespoon,
    all.MetricTeaspoon,
    all.AustralianTablespoon,
    all.Dessertspoon,
    all.Drop,
    all.AmpereHour,
    all.MilliampereHour,
    all.MilliampereHourPerGram,
    all.VoltAmpere,
    all.KilovoltAmpere,
    all.MegavoltAmpere,
    all.Var,
    all.Kilovar,
    all.Megavar,
    all.VoltPerCentimeter,
    all.KilovoltPerMeter,
    all.KilovoltPerMillimeter,
    all.AmperePerSquareMillimeter,
    all.MilliamperePerSquareCentimeter,
    all.OhmCentimeter,
    all.MicroohmCentimeter,
    all.OhmPerKilometer,
    all.SiemensPerCentimeter,
    all.MillisiemensPerCentimeter,
    all.MicrosiemensPerCentimeter,
    all.PicofaradPerMeter,
    all.KiloamperePerMeter,
    all.SquareCentimeterPerVoltSecond,
    all.MicrovoltPerKelvin,
    all.VoltPerMicrosecond,
    all.NanovoltPerRootHertz,
    all.PicoamperePerRootHertz,
    all.WattHour,
    all.MilliwattHour,
    all.KilowattHour,
    all.MegawattHour,
    all.GigawattHour,
    all.TerawattHour,
    all.WattSecond,
    all.Megacalorie,
    all.Gigacalorie,
    all.InternationalCalorie,
    all.FoodCalorie,
    all.Rankine,
    all.Btu,
    all.ThermochemicalBtu,
    all.ThousandBtu,
    all.MillionBtu,
    all.Therm,
    all.USTherm,
    all.Quad,
    all.StandardGravity,
    all.PoundForce,
    all.Horsepower,
    all.HorsepowerHour,
    all.LiterAtmosphere,
    all.TonOfTNT,
    all.KilotonOfTNT,
    all.MegatonOfTNT,
    all.TonOfOilEquivalent,
    all.TonOfCoalEquivalent,
    all.BarrelOfOilEquivalent,
    all.BtuPerHour,
    all.BtuPerSecond,
    all.KilocaloriePerHour,
    all.KilocaloriePerDay,
    all.TonOfRefrigeration,
    all.BoilerHorsepower,
    all.JoulePerGram,
    all.KilojoulePerKilogram,
    all.MegajoulePerKilogram,
    all.CaloriePerGram,
    all.WattHourPerKilogram,
    all.BtuPerPound,
    all.WattHourPerLiter,
    all.MegajoulePerCubicMeter,
    all.BtuPerCubicFoot,
    all.WattHourPerKilometer,
    all.Mile,
    all.WattHourPerMile,
    all.KilowattPerKilogram,
    all.DeltaFahrenheit,
    all.BtuPerFahrenheit,
    all.KilojoulePerKilogramKelvin,
    all.JoulePerGramKelvin,
    all.CaloriePerGramCelsius,
    all.BtuPerPoundFahrenheit,
    all.BtuPerHourFootFahrenheit,
    all.SquareFoot,
    all.BtuInchPerHourSquareFootFahrenheit,
    all.BtuPerHourSquareFootFahrenheit,
    all.SquareFootFahrenheitHourPerBtu,
    all.Clo,
    all.Tog,
    all.CelsiusPerWatt,
    all.BtuPerHourSquareFoot,
    all.PerCelsius,
    all.PerFahrenheit,
    all.KelvinPerKilometer,
    all.KelvinPerMinute,
    all.LiterPerSecond,
    all.LiterPerMinute,
    all.LiterPerHour,
    all.LiterPerDay,
    all.MilliliterPerMinute,
    all.MilliliterPerHour,
    all.MicroliterPerMinute,
    all.CubicMeterPerMinute,
    all.CubicMeterPerHour,
    all.CubicMeterPerDay,
    all.CubicFootPerSecond,
    all.CubicFootPerMinute,
    all.CubicFootPerHour,
    all.GallonPerMinute,
    all.GallonPerHour,
    all.GallonPerDay,
    all.MillionGallonsPerDay,
    all.Barrel,
    all.BarrelPerDay,
    all.Sverdrup,
    all.GramPerSecond,
    all.KilogramPerMinute,
    all.KilogramPerHour,
    all.MetricTon,
    all.MetricTonPerHour,
    all.MetricTonPerYear,
    all.PoundPerSecond,
    all.PoundPerMinute,
    all.PoundPerHour,
    all.MillipascalSecond,
    all.Psi,
    all.Reyn,
    all.PoundPerFootSecond,
    all.PoundForceSecondPerSquareFoot,
    all.SquareMillimeterPerSecond,
    all.SquareFootPerSecond,
    all.SquareMeterPerDay,
    all.Darcy,
    all.Millidarcy,
    all.ImperialGallon,
    all.ImperialQuart,
    all.ImperialPint,
    all.ImperialCup,
    all.ImperialGill,
    all.ImperialFluidOunce,
    all.ImperialFluidDram,
    all.ImperialFluidScruple,
    all.ImperialMinim,
    all.ImperialPeck,
    all.ImperialBushel,
    all.Firkin,
    all.Kilderkin,
    all.ImperialBarrel,
    all.Acre,
    all.Rood,
    all.Stone,
    all.LongHundredweight,
    all.LongTon,
    all.LongTonForce,
    all.MilePerImperialGallon,
    all.Byte,
    all.Kilobyte,
    all.Megabyte,
    all.Gigabyte,
    all.Terabyte,
    all.Petabyte,
    all.Exabyte,
    all.Zettabyte,
    all.Yottabyte,
    all.Ronnabyte,
    all.Quettabyte,
    all.Kibibyte,
    all.Mebibyte,
    all.Gibibyte,
    all.Tebibyte,
    all.Pebibyte,
    all.Exbibyte,
    all.Zebibyte,
    all.Yobibyte,
    all.Nibble,
    all.Shannon,
    all.Nat,
    all.Hartley,
    all.KilobitPerSecond,
    all.MegabitPerSecond,
    all.GigabitPerSecond,
    all.TerabitPerSecond,
    all.BytePerSecond,
    all.KilobytePerSecond,
    all.MegabytePerSecond,
    all.GigabytePerSecond,
    all.TerabytePerSecond,
    all.KibibytePerSecond,
    all.MebibytePerSecond,
    all.GibibytePerSecond,
    all.GigabitPerSquareInch,
    all.Baud,
    all.Kilobaud,
    all.Megabaud,
    all.Gigabaud,
    all.Flops,
    all.Gigaflops,
    all.Teraflops,
    all.Petaflops,
    all.Bel,
    all.Neper,
    all.StellarMagnitude,
    all.Millimagnitude,
    all.DeltaPH,
    all.DecibelPerKilometer,
    all.DecibelPerCentimeter,
    all.NeperPerMeter,
    all.DecibelMilliwatt,
    all.DecibelWatt,
    all.DecibelKilowatt,
    all.DecibelFemtowatt,
    all.DecibelSWL,
    all.AbsoluteBolometricMagnitude,
    all.DecibelVolt,
    all.DecibelMillivolt,
    all.DecibelMicrovolt,
    all.DecibelUnloaded,
    all.DecibelMicroampere,
    all.DecibelMicrovoltPerMeter,
    all.DecibelSPL,
    all.DecibelMicropascal,
    all.DecibelSIL,
    all.ApparentBolometricMagnitude,
    all.ABMagnitude,
    all.DecibelHertz,
    all.DecibelSquareMeter,
    all.PH,
    all.Nit,
    all.Stilb,
    all.Lambert,
    all.Apostilb,
    all.FootLambert,
    all.CandelaPerSquareFoot,
    all.Phot,
    all.FootCandle,
    all.LumenHour,
    all.LuxHour,
    all.KilowattPerSquareMeter,
    all.WattPerSquareCentimeter,
    all.MilliwattPerSquareCentimeter,
    all.Langley,
    all.WattHourPerSquareMeter,
    all.KilowattHourPerSquareMeter,
    all.MegajoulePerSquareMeter,
    all.JoulePerSquareCentimeter,
    all.WattPerSquareMeterNanometer,
    all.ErgPerSquareCentimeterSecondAngstrom,
    all.WattPerSquareMeterSteradianMicrometer,
    all.MicromolePerSquareMeterSecond,
    all.Mired,
    all.Micron,
    all.Are,
    all.Decare,
    all.Hectare,
    all.SquareKilometer,
    all.SquareDecimeter,
    all.SquareCentimeter,
    all.SquareMillimeter,
    all.SquareMicrometer,
    all.SquareNanometer,
    all.Femtoliter,
    all.Picoliter,
    all.Nanoliter,
    all.Centiliter,
    all.Hectoliter,
    all.Kiloliter,
    all.Megaliter,
    all.Gigaliter,
    all.Stere,
    all.Lambda,
    all.CubicKilometer,
    all.CubicDecimeter,
    all.CubicCentimeter,
    all.Cc,
    all.CubicMillimeter,
    all.CentimeterToTheFourth,
    all.MillimeterToTheFourth,
    all.Kilotonne,
    all.Megatonne,
    all.Gigatonne,
    all.Quintal,
    all.Carat,
    all.KilometerPerHour,
    all.Kph,
    all.KilometerPerSecond,
    all.CentimeterPerSecond,
    all.MillimeterPerSecond,
    all.MeterPerMinute,
    all.MillimeterPerMinute,
    all.MillimeterPerHour,
    all.MillimeterPerDay,
    all.MillimeterPerYear,
    all.MinutePerKilometer,
    all.KilometerPerHourPerSecond,
    all.KilogramForce,
    all.GramForce,
    all.MetricTonForce,
    all.KilonewtonMeter,
    all.NewtonCentimeter,
    all.NewtonMillimeter,
    all.KilogramForceMeter,
    all.KilogramForceCentimeter,
    all.MetricHorsepower,
    all.NewtonPerMillimeter,
    all.KilonewtonPerMeter,
    all.NewtonMeterPerDegree,
    all.KilonewtonPerCubicMeter,
    all.MegapascalRootMeter,
    all.GramPerCubicCentimeter,
    all.GramPerMilliliter,
    all.KilogramPerLiter,
    all.MetricTonPerCubicMeter,
    all.GramPerCubicMeter,
    all.MilligramPerCubicMeter,
    all.MicrogramPerCubicMeter,
    all.GramPerSquareMeter,
    all.Gsm,
    all.KilogramPerHectare,
    all.MetricTonPerHectare,
    all.Tex,
    all.Decitex,
    all.Denier,
    all.GramPerKilometer,
    all.SquareMeterPerGram,
    all.KilometerPerLiter,
    all.LiterPerKilometer,
    all.LiterPer100Kilometers,
    all.NauticalMile,
    all.Cable,
    all.NauticalLeague,
    all.Fathom,
    all.Shackle,
    all.Knot,
    all.RegisterTon,
    all.MeasurementTon,
    all.Bar,
    all.MeterOfSeawater,
    all.Microbar,
    all.Millibar,
    all.Decibar,
    all.Kilobar,
    all.Megabar,
    all.TechnicalAtmosphere,
    all.Millitorr,
    all.MillimeterOfMercury,
    all.CentimeterOfMercury,
    all.InchOfMercury,
    all.MeterOfWater,
    all.CentimeterOfWater,
    all.MillimeterOfWater,
    all.InchOfWater,
    all.FootOfWater,
    all.Psf,
    all.KilogramForcePerSquareCentimeter,
    all.DeltaPsi,
    all.PsiGauge,
    all.DeltaBar,
    all.BarGauge,
    all.DeltaMillibar,
    all.MillibarGauge,
    all.DeltaPascal,
    all.PascalGauge,
    all.DeltaKilopascal,
    all.KilopascalGauge,
    all.DeltaMegapascal,
    all.MegapascalGauge,
    all.Kip,
    all.Ksi,
    all.Ksf,
    all.NewtonPerSquareMillimeter,
    all.KilonewtonPerSquareMeter,
    all.PsiPerFoot,
    all.PerBar,
    all.PerPsi,
    all.Curie,
    all.Picocurie,
    all.Nanocurie,
    all.Microcurie,
    all.Millicurie,
    all.Kilocurie,
    all.Rutherford,
    all.DisintegrationPerMinute,
    all.CountPerSecond,
    all.CountPerMinute,
    all.Rad,
    all.Rem,
    all.Millirem,
    all.Roentgen,
    all.Milliroentgen,
    all.GrayPerMinute,
    all.GrayPerHour,
    all.SievertPerHour,
    all.MillisievertPerHour,
    all.MicrosievertPerHour,
    all.MillisievertPerYear,
    all.MilliremPerHour,
    all.BecquerelPerGram,
    all.CuriePerGram,
    all.BecquerelPerLiter,
    all.PicocuriePerLiter,
    all.Percent,
    all.Permille,
    all.BasisPoint,
    all.PercentMille,
    all.PartPerMillion,
    all.PartPerBillion,
    all.PartPerTrillion,
    all.PartPerQuadrillion,
    all.Microstrain,
    all.Karat,
    all.Tenth,
    all.Okta,
    all.Dozen,
    all.Gross,
    all.Chain,
    all.Link,
    all.Rod,
    all.Furlong,
    all.SurveyFoot,
    all.SurveyChain,
    all.SurveyLink,
    all.SurveyRod,
    all.SurveyMile,
    all.SquareRod,
    all.SurveyAcre,
    all.Section,
    all.Township,
    all.Fahrenheit,
    all.AbsoluteReaumur,
    all.DeltaReaumur,
    all.Reaumur,
    all.Week,
    all.Fortnight,
    all.Month,
    all.Kiloyear,
    all.Gigayear,
    all.CommonYear,
    all.LeapYear,
    all.GregorianYear,
    all.Decade,
    all.Century,
    all.Millennium,
    all.PerMinute,
    all.PerHour,
    all.PerDay,
    all.PerYear,
    all.FailureInTime,
    all.BeatPerMinute,
    all.FramePerSecond,
    all.Grain,
    all.Pennyweight,
    all.TroyOunce,
    all.TroyPound,
    all.Scruple,
    all.ApothecaryDram,
    all.ApothecaryOunce,
    all.ApothecaryPound,
    all.Tola,
    all.Point,
    all.Pica,
    all.Twip,
    all.TeXPoint,
    all.TeXPica,
    all.ScaledPoint,
    all.DidotPoint,
    all.Cicero,
    all.CSSPixel,
    all.QuarterMillimeter,
    all.EnglishMetricUnit,
    all.DotPerInch,
    all.DotPerCentimeter,
    all.Thou,
    all.Microinch,
    all.Hand,
    all.League,
    all.RackUnit,
    all.SquareInch,
    all.SquareYard,
    all.SquareMile,
    all.CircularMil,
    all.Kcmil,
    all.CircularInch,
    all.CubicInch,
    all.CubicFoot,
    all.CubicYard,
    all.CubicMile,
    all.Gill,
    all.FluidDram,
    all.Minim,
    all.Fifth,
    all.LiquidBarrel,
    all.BeerBarrel,
    all.Hogshead,
    all.Bushel,
    all.Peck,
    all.DryGallon,
    all.DryQuart,
    all.DryPint,
    all.DryBarrel,
    all.BoardFoot,
    all.Cord,
    all.AcreFoot,
    all.AcreInch,
    all.HundredCubicFeet,
    all.ThousandCubicFeet,
    all.InchToTheFourth,
    all.Ounce,
    all.Dram,
    all.Hundredweight,
    all.Ton,
    all.Slug,
    all.Slinch,
    all.MilePerHour,
    all.MilePerSecond,
    all.FootPerSecond,
    all.FootPerMinute,
    all.InchPerSecond,
    all.InchPerMinute,
    all.InchPerHour,
    all.MinutePerMile,
    all.MicrosecondPerFoot,
    all.FootPerSecondSquared,
    all.InchPerSecondSquared,
    all.MilePerHourPerSecond,
    all.FootPerSecondCubed,
    all.OunceForce,
    all.TonForce,
    all.Poundal,
    all.FootPound,
    all.FootPoundal,
    all.PoundFoot,
    all.PoundInch,
    all.OunceInch,
    all.KipFoot,
    all.ElectricalHorsepower,
    all.FootPoundPerSecond,
    all.PoundForceSecond,
    all.PoundSquareFoot,
    all.PoundSquareInch,
    all.SlugSquareFoot,
    all.PoundForcePerInch,
    all.PoundForcePerFoot,
    all.PoundForcePerCubicFoot,
    all.KsiRootInch,
    all.PoundPerCubicFoot,
    all.PoundPerCubicInch,
    all.PoundPerCubicYard,
    all.PoundPerGallon,
    all.SlugPerCubicFoot,
    all.GrainPerGallon,
    all.OuncePerSquareYard,
    all.OuncePerSquareFoot,
    all.PoundPerAcre,
    all.PoundPerFoot,
    all.PoundPerYard,
    all.CubicFootPerPound,
    all.MilePerGallon,
    all.GallonPerMile,
  );
}

/** A line for each of `dimensionList()` */
export const DIMENSION_NAMES: string = `dimensionless,ratio,pure number
length,distance
mass
time,duration
current,electric current
temperature,thermodynamic temperature
amount of substance,amount
luminous intensity
angle,plane angle
information,data size
gain,logarithmic ratio
area
volume,capacity
second moment of area,area moment of inertia
wavenumber,reciprocal length
optical power
area number density,column density,fluence
number density
solid angle
rate,reciprocal time
frequency
activity,radioactivity
frequency drift,chirp rate
velocity,speed
acceleration
jerk
pace,slowness
angular velocity,angular frequency,rotational speed
angular acceleration
angular wavenumber
force,weight
energy,work,heat
torque,moment of force
power,radiant flux,luminosity
pressure
stress,elastic modulus
energy density
density,mass density,mass concentration
area density,surface density,grammage
linear density
specific volume
specific area,mass attenuation coefficient,opacity
specific weight,force density
pressure gradient
momentum,linear momentum
impulse
angular momentum
action
moment of inertia
stiffness,spring constant,force per length
surface tension,surface energy
rotational stiffness,torsional stiffness
compressibility
fracture toughness,stress intensity
specific energy,latent heat
specific power
power density
gravitational parameter
gravitational coupling
mechanical mobility
fuel economy
fuel consumption
energy consumption,stopping power
volume flow rate,volumetric flow rate,flow rate
mass flow rate
damping coefficient,mechanical impedance
mass flux
specific acoustic impedance,acoustic impedance
dynamic viscosity,viscosity
kinematic viscosity,diffusivity
fluidity
entropy
heat capacity
specific heat capacity,specific heat,specific entropy
volumetric heat capacity
thermal conductivity
thermal conductance
thermal resistance
thermal resistivity
heat transfer coefficient,thermal transmittance
thermal insulance
thermal expansion coefficient,temperature coefficient
temperature gradient,lapse rate
radiation coefficient
heating rate,cooling rate
charge,electric charge
voltage,electric potential,electromotive force
resistance,electric resistance,impedance
conductance,electric conductance,admittance
capacitance
magnetic flux
inductance,permeance
resistivity
conductivity,electrical conductivity
linear resistance
electric field,electric field strength
electric field gradient
electric flux
linear charge density
surface charge density,electric displacement,polarization
charge density
current density
electric dipole moment
electric quadrupole moment
polarizability
permittivity
permeability,magnetic permeability
magnetic flux density,magnetic induction,magnetic field
magnetic field strength,magnetization
magnetic moment,magnetic dipole moment
magnetic vector potential,magnetic rigidity
magnetomotive force
reluctance
magnetizability
electrical mobility,carrier mobility
specific charge,exposure
gyromagnetic ratio
Seebeck coefficient,thermopower
slew rate
voltage noise density
current noise density
acceleration noise density
noise-equivalent power
angle random walk
attenuation
data rate,bit rate
data density
irradiance,heat flux,intensity
radiant exposure,insolation
spectral flux density
spectral irradiance
linear power density,spectral power
radiant intensity
radiance
spectral radiance
particle flux,fluence rate
luminous flux
illuminance
luminance
luminous energy
luminous exposure
luminous efficacy
absorbed dose,kerma
equivalent dose,dose equivalent,effective dose
absorbed dose rate
equivalent dose rate
specific activity
activity concentration
concentration,amount concentration,molarity
molality
molar mass
molar volume
molar energy,chemical potential
molar heat capacity,molar entropy
molar charge
molar conductivity
molar absorptivity
reciprocal amount
amount per area,surface concentration
molar flow rate
catalytic activity
molar flux,photon flux density
reaction rate
temperature point
temperature difference
pressure point
pressure difference`;

export function dimensionList(): object[] {
  return Array.of<object>(
    all.Dimensionless,
    all.Length,
    all.Mass,
    all.Time,
    all.Current,
    all.Temperature,
    all.Amount,
    all.LuminousIntensity,
    all.Angle,
    all.Information,
    all.Gain,
    all.Area,
    all.Volume,
    all.SecondMomentOfArea,
    all.Wavenumber,
    all.OpticalPower,
    all.AreaNumberDensity,
    all.NumberDensity,
    all.SolidAngle,
    all.Rate,
    all.Frequency,
    all.Activity,
    all.FrequencyDrift,
    all.Velocity,
    all.Acceleration,
    all.Jerk,
    all.Pace,
    all.AngularVelocity,
    all.AngularAcceleration,
    all.AngularWavenumber,
    all.Force,
    all.Energy,
    all.Torque,
    all.Power,
    all.Pressure,
    all.Stress,
    all.EnergyDensity,
    all.Density,
    all.AreaDensity,
    all.LinearDensity,
    all.SpecificVolume,
    all.SpecificArea,
    all.SpecificWeight,
    all.PressureGradient,
    all.Momentum,
    all.Impulse,
    all.AngularMomentum,
    all.Action,
    all.MomentOfInertia,
    all.Stiffness,
    all.SurfaceTension,
    all.RotationalStiffness,
    all.Compressibility,
    all.FractureToughness,
    all.SpecificEnergy,
    all.SpecificPower,
    all.PowerDensity,
    all.GravitationalParameter,
    all.GravitationalCoupling,
    all.MechanicalMobility,
    all.FuelEconomy,
    all.FuelConsumption,
    all.EnergyConsumption,
    all.VolumeFlowRate,
    all.MassFlowRate,
    all.DampingCoefficient,
    all.MassFlux,
    all.AcousticImpedance,
    all.DynamicViscosity,
    all.KinematicViscosity,
    all.Fluidity,
    all.Entropy,
    all.HeatCapacity,
    all.SpecificHeatCapacity,
    all.VolumetricHeatCapacity,
    all.ThermalConductivity,
    all.ThermalConductance,
    all.ThermalResistance,
    all.ThermalResistivity,
    all.HeatTransferCoefficient,
    all.ThermalInsulance,
    all.ThermalExpansion,
    all.TemperatureGradient,
    all.RadiationCoefficient,
    all.HeatingRate,
    all.Charge,
    all.Voltage,
    all.Resistance,
    all.Conductance,
    all.Capacitance,
    all.MagneticFlux,
    all.Inductance,
    all.Resistivity,
    all.Conductivity,
    all.LinearResistance,
    all.ElectricField,
    all.ElectricFieldGradient,
    all.ElectricFlux,
    all.LinearChargeDensity,
    all.SurfaceChargeDensity,
    all.ChargeDensity,
    all.CurrentDensity,
    all.ElectricDipoleMoment,
    all.ElectricQuadrupoleMoment,
    all.Polarizability,
    all.Permittivity,
    all.Permeability,
    all.MagneticFluxDensity,
    all.MagneticFieldStrength,
    all.MagneticMoment,
    all.MagneticVectorPotential,
    all.MagnetomotiveForce,
    all.Reluctance,
    all.Magnetizability,
    all.ElectricalMobility,
    all.SpecificCharge,
    all.GyromagneticRatio,
    all.SeebeckCoefficient,
    all.SlewRate,
    all.VoltageNoiseDensity,
    all.CurrentNoiseDensity,
    all.AccelerationNoiseDensity,
    all.NoiseEquivalentPower,
    all.AngleRandomWalk,
    all.Attenuation,
    all.DataRate,
    all.DataDensity,
    all.Irradiance,
    all.RadiantExposure,
    all.SpectralFluxDensity,
    all.SpectralIrradiance,
    all.LinearPowerDensity,
    all.RadiantIntensity,
    all.Radiance,
    all.SpectralRadiance,
    all.ParticleFlux,
    all.LuminousFlux,
    all.Illuminance,
    all.Luminance,
    all.LuminousEnergy,
    all.LuminousExposure,
    all.LuminousEfficacy,
    all.AbsorbedDose,
    all.EquivalentDose,
    all.AbsorbedDoseRate,
    all.EquivalentDoseRate,
    all.SpecificActivity,
    all.ActivityConcentration,
    all.Concentration,
    all.Molality,
    all.MolarMass,
    all.MolarVolume,
    all.MolarEnergy,
    all.MolarHeatCapacity,
    all.MolarCharge,
    all.MolarConductivity,
    all.MolarAbsorptivity,
    all.ReciprocalAmount,
    all.AmountPerArea,
    all.MolarFlowRate,
    all.CatalyticActivity,
    all.MolarFlux,
    all.ReactionRate,
    all.TemperaturePoint,
    all.TemperatureDifference,
    all.PressurePoint,
    all.PressureDifference,
  );
}
