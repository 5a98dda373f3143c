"""The workbook's sheets and columns: the one description that reading, the template and editing share."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from app.workbook.columns import Column, Kind, Sheet, bare
from solver.log import Event
from solver.network import PlaceKind
from solver.scenario import Charge, EmptyWagons
from solver.text import tr
from solver.timetable import Closed, Direction, Load, Part

_Words = Mapping[str, tuple[str, ...]]

_KINDS: _Words = {
    PlaceKind.TERMINAL: ("terminale",),
    PlaceKind.INTERNAL_STATION: ("stazione interna", "station inside the port", "stazione interna al porto"),
    PlaceKind.EXTERNAL_STATION: ("stazione esterna", "main-line station", "stazione di linea"),
    PlaceKind.STORAGE: ("storage park", "siding", "sidings", "deposito", "ricovero"),
}
_DIRECTIONS: _Words = {
    Direction.ARRIVAL: ("arr", "a", "arrivo", "arrivals", "arrivi", "arrives", "arriving", "in arrivo"),
    Direction.DEPARTURE: (
        *("dep", "d", "p", "par", "part", "partenza"),
        *("departures", "partenze", "departs", "departing", "in partenza"),
    ),
}
_FLOWS: _Words = {Load.EXPORT: ("exp", "esportazione"), Load.IMPORT: ("imp", "importazione")}
_LOADS: _Words = {**_FLOWS, Load.EMPTY: ("vuoto", "vuoti")}
_TRAIN_LOADS: _Words = {
    "loaded": ("full", "carico", "carichi", "pieno", *_FLOWS, *(w for ws in _FLOWS.values() for w in ws)),
    Load.EMPTY: _LOADS[Load.EMPTY],
}
_EMPTY_WAGONS: _Words = {
    EmptyWagons.KEPT: ("keep", "mantenuti", "conservati", "tenuti"),
    EmptyWagons.IGNORED: ("ignore", "ignorati"),
}
AUTO = "auto"
_PARTS: _Words = {Part.WHOLE: ("intero",), Part.FRONT: ("testa",), Part.REAR: ("coda",)}
_CLOSED: _Words = {
    Closed.TRACK: ("binario",),
    Closed.LINK: ("collegamento",),
    Closed.CRANE: ("cranes", "gru"),
    Closed.LOCOMOTIVE: ("loco", "locomotiva"),
}
_CHARGES: _Words = {
    Charge.STANDING: ("sosta",),
    Charge.TRAIN_MOVE: ("manovra treno",),
    Charge.GROUP_MOVE: ("manovra gruppo",),
}
CANCELLED = Event.CANCELLED.value
_CANCELLED = (
    *("canceled", "cancel", "soppresso", "soppressa"),
    *("cancellato", "cancellata", "annullato", "annullata"),
)
_EVENTS: _Words = {
    Event.ARRIVED: ("arrival", "arrivato", "arrivo"),
    Event.DEPARTED: ("departure", "left", "partito", "partenza"),
    Event.MOVED: ("move", "manovrato", "spostato", "manovra"),
    Event.UNLOADED: ("scaricato", "scarico"),
    Event.LOADED: ("caricato", "carico"),
    Event.CANCELLED: _CANCELLED,
    Event.LOCOMOTIVE: ("loco", "locomotiva"),
    Event.EXPECTED: ("previsto", "atteso"),
    Event.DETACHED: ("staccato", "staccati", "scartato", "scartati"),
    Event.ATTACHED: ("aggiunto", "aggiunti", "agganciato", "agganciati"),
}
_YES_NO: _Words = {"yes": ("y", "true", "1", "x", "sì", "vero"), "no": ("n", "false", "0", "falso")}


def _column(key: str, names: str, kind: Kind, note: Callable[[], str], unit: str = "") -> Column:
    """`names` are the column's own and then any others, separated by bars. Loose ones follow two bars."""
    exact, _, loose = names.partition("||")
    name, *also = exact.split("|")
    return Column(key, name, kind, note, tuple(also), unit, tuple(filter(None, loose.split("|"))))


def _name(key: str, names: str, note: Callable[[], str], of: str = "") -> Column:
    return replace(_column(key, names, Kind.NAME, note), names_from=of)


def _choice(key: str, names: str, choices: _Words, note: Callable[[], str]) -> Column:
    return replace(_column(key, names, Kind.CHOICE, note), choices=choices)


def _optional(*columns: Column) -> tuple[Column, ...]:
    return tuple(replace(column, optional=True) for column in columns)


def _if_it_fits(*columns: Column) -> tuple[Column, ...]:
    return tuple(replace(column, optional=True, may_be_own=True) for column in columns)


def _often_blank(column: Column) -> Column:
    return replace(column, may_be_blank=True)


_NUMBER, _WHOLE, _MOMENT = Kind.NUMBER, Kind.WHOLE_NUMBER, Kind.MOMENT
_PLACE, _TRACK, _LENGTH = (
    "Place|Località|Luogo||Location|Impianto",
    "Track|Binario||Bin|Track no",
    "Length|Lunghezza||Lungh",
)
_TRAIN = (
    "Train|Treno||Train no|Train nr|Train number|Train ID|N treno|No treno|Nr treno|Num treno|Numero treno"
)
_TIME = "Time|Ora|Orario||Date and time|Date/time|Data e ora|Data/ora"

# The tables below read best with a column to a line or two.
# fmt: off
SETTINGS = Sheet("Settings", ("Impostazioni",), lambda: tr("When the plan starts, and its costs."), (
    _name("name", "Setting|Impostazione|Parametro", lambda: tr("Only Start is needed.")),
    _often_blank(_column("value", "Value|Valore", Kind.ANY, lambda: tr("Blank keeps the default."))),
))

SETTING_ROWS = Sheet("Settings", (), SETTINGS.note, (
    _column("start", "Start|Inizio", _MOMENT, lambda: tr("The date and time at which the plan starts.")),
    _column("hours", "Hours|Ore", _NUMBER, lambda: tr("How many hours the plan covers.")),
    _column("step_minutes", "Step|Passo", _WHOLE, lambda: tr("All times are rounded to steps."), "min"),
    _column("storage_delay_minutes", "Storage delay|Ritardo deposito", _NUMBER,
            lambda: tr("The extra time to fetch cars from a storage park."), "min"),
    _column("train_size", "Train size|Carri per treno", _WHOLE,
            lambda: tr("Flow model: the cars in a train move.")),
    _column("group_size", "Group size|Carri per gruppo", _WHOLE,
            lambda: tr("Flow model: the cars in a group move.")),
    _column("yard_cost", "Yard cost|Costo piazzale", _NUMBER,
            lambda: tr("Penalty points for each carload in the yard, in each time step of the plan.")),
    _column("moving_cost", "Moving cost|Costo movimento", _NUMBER,
            lambda: tr("Penalty points for each car on the move, in each time step of the plan.")),
    _column("train_move_cost", "Train move cost|Costo manovra treno", _NUMBER,
            lambda: tr("Penalty points for each move of a whole train.")),
    _column("group_move_cost", "Group move cost|Costo manovra gruppo", _NUMBER,
            lambda: tr("Penalty points for each move of half a train, or of a group of cars.")),
    _column("light_run_cost", "Light run cost|Costo corsa isolata", _NUMBER,
            lambda: tr("Penalty points for each link that a locomotive crosses alone.")),
    _column("late_cost", "Late cost|Costo ritardo", _NUMBER,
            lambda: tr("Penalty points for each car that is late, in each time step of the plan.")),
    _column("missed_cost", "Missed cost|Costo mancato", _NUMBER,
            lambda: tr(
                "Penalty points for each car of a train or a Due that the plan does not meet at all.")),
    _column("margin_cost", "Margin cost|Costo margine", _NUMBER,
            lambda: tr("Penalty points for each car of a departure, for each time step of margin lost.")),
    _column("change_cost", "Change cost|Costo modifica", _NUMBER,
            lambda: tr("What a replan must save to retime a move or a crane job. No part of the cost.")),
    _column("margin_minutes", "Margin|Margine", _NUMBER,
            lambda: tr("How long before its checks a departure should be on its track."), "min"),
    _column("handling_minutes", "Arrival handling|Operazioni in arrivo", _NUMBER,
            lambda: tr("How long an arrival stands before its first move."), "min"),
    _choice("empty_wagons", "Empty wagons|Carri vuoti|Empty cars", _EMPTY_WAGONS,
            lambda: tr("With kept, unloaded wagons hold a track until a departure takes them.")),
    _column("coupling_minutes", "Coupling|Aggancio", _NUMBER,
            lambda: tr("How long a locomotive needs to take on wagons. A through run pays it once."), "min"),
    replace(_column("look_ahead", "Look ahead|Guarda avanti|Estensione oltre il turno", _NUMBER,
                    lambda: tr("How far past its end the plan provides for later trains: hours, or auto."),
                    "h"), choices={AUTO: ("automatic", "automatico", "automatica")}),
    _column("shifts", "Shifts|Turni", Kind.TIMES_OF_DAY,
            lambda: tr("The times at which shifts begin, separated by commas.")),
    _column("zone", "Time zone|Fuso orario", Kind.ZONE,
            lambda: tr("Such as Europe/Rome. It matters on the nights when the clocks change.")),
))

PLACES = Sheet("Places", ("Località", "Luoghi"), lambda: tr("Terminals, stations and storage parks."), (
    _name("name", _PLACE, lambda: tr("The name that the other sheets use.")),
    replace(_choice("kind", "Kind|Tipo", _KINDS, lambda: tr(
        "External station: where main-line trains arrive and leave. "
        "Internal station: tracks inside the port, for shunting and waiting only. "
        "Terminal: where cranes load and unload. Storage: where cars are parked.")), explains_choices=True),
    _often_blank(_column("crane_rate", "Crane rate|Resa gru", _NUMBER,
                         lambda: tr("Terminals only: cars loaded or unloaded in an hour."), "cars/h")),
    *_optional(_column("cost", "Cost|Costo", _NUMBER,
                       lambda: tr(
                    "Penalty points for each car here, in each time step of the plan. Usually left blank."))),
    *_if_it_fits(_column("crane_gangs", "Crane gangs|Squadre gru|Squadre di gru|Mani", _WHOLE,
                 lambda: tr("Terminals only: jobs at a time, each at the [Places.Crane rate]. Blank is 1."))),
))

TRACKS = Sheet("Tracks", ("Binari",), lambda: tr("The tracks of each place."), (
    _name("place", _PLACE, lambda: tr("The place that the track belongs to."), of="Places"),
    _name("name", _TRACK, lambda: tr("Any name, such as 1, 4a or III.")),
    _column("length", _LENGTH, _NUMBER, lambda: tr("The length that cars can use."), "m"),
    *_optional(replace(_column("long", "Long|Lungo", Kind.YES_NO,
                               lambda: tr(
               "Usually left blank. In the flow model, whether a whole train can be moved from this track.")),
                       choices=_YES_NO)),
))

LINKS = Sheet("Links", ("Collegamenti",), lambda: tr("The lines between places. Each serves both ways."), (
    _name("quay_end", "From|Da", lambda: tr("The end on the side of the quay."), of="Places"),
    _name("land_end", "To|A", lambda: tr("The end on the side of the main line."), of="Places"),
    _column("tracks", "Tracks|Binari", _WHOLE, lambda: tr("How many tracks run side by side.")),
    _column("minutes", "Time|Tempo", _NUMBER, lambda: tr("The running time."), "min"),
))

LOCOMOTIVES = Sheet("Locomotives", ("Locomotive",), lambda: tr("Shunting locomotives, by area."), (
    _name("name", "Area|Zona", lambda: tr("The locomotives of area Port are called Port 1, Port 2, …")),
    _column("count", "Count|Numero", _WHOLE, lambda: tr("How many locomotives work there.")),
    _column("places", "Places|Località|Luoghi", Kind.NAMES,
            lambda: tr("The places of the area, separated by commas.")),
    *_if_it_fits(_column("starts_at", "Starts at|Parte da|Inizia a|Posizione iniziale", Kind.NAMES,
                 lambda: tr("Their place at [Settings.Start]: one for all, or one each, with commas."))),
))

CAR_TYPES = Sheet("Car types", ("Tipi di carro", "Tipi carro", "Wagon types"),
                  lambda: tr("The kinds of car that trains are made of."), (
    _name("name", "Type|Tipo", lambda: tr("Also the title of its column of counts in the other sheets.")),
    _name("company", "Company|Impresa||Operator|Impresa ferroviaria",
          lambda: tr("The railway company that runs it.")),
    _column("length", _LENGTH, _NUMBER, lambda: tr("The length of one car."), "m"),
    _column("checks_minutes", "Checks|Verifiche", _NUMBER,
            lambda: tr("How long a train with such cars is checked before it leaves."), "min"),
))

DATE = replace(_column("date", "Date|Data", Kind.DATE, lambda: tr("The day of the time beside it.")),
               optional=True)

RUNNING_DATES = _if_it_fits(
    _column("valid_from", "Valid from|Valido dal||Valida dal|Valido da|Validità dal|Inizio validità|From date"
            "|Date from|Start date|First date|First day|Effective from|Runs from|Data inizio|Dal giorno"
            "|Dal|From", Kind.DATES, lambda: tr("The first day on which a regular train runs.")),
    _column("valid_until", "Valid until|Valido fino al||Valid to|Valido al|Valida al|Valido a|Validità al"
            "|Fine validità|To date|Date to|End date|Last date|Last day|Effective to|Runs until|Data fine"
            "|Al giorno|Fino al|Al|Until|To", Kind.DATES,
            lambda: tr("The last day on which a regular train runs.")),
    _column("valid", "Valid|Validità||Validity|Valido|Period|Periodo|Validity period|Periodo di validità"
            "|Dates|Running dates|Runs on|Only on|Date di circolazione|Circola il|Solo il", Kind.DATES,
            lambda: tr("The dates or periods within which a regular train runs.")),
    _column("except", "Except|Eccetto||Except on|Exceptions|Exception|Exception dates|Excluded|Excluded dates"
            "|Not on|Does not run|Does not run on|Not running|Non-running dates|Cancelled on|Escluso|Esclusi"
            "|Escluso il|Esclusioni|Eccezioni|Date escluse|Giorni esclusi|Tranne|Non circola|Non circola il"
            "|Soppresso il|Soppressioni", Kind.DATES, lambda: tr("The dates on which it does not run.")),
    _column("also", "Also on|Anche il||Also|Also runs|Extra dates|Additional dates|Anche|Circola anche"
            "|Date aggiuntive", Kind.DATES, lambda: tr("Further dates on which a regular train runs.")),
)
TRAINS = Sheet("Trains", ("Treni",), lambda: tr("The timetable."), counts_cars=True,
               extras=(DATE, *RUNNING_DATES), columns=(
    _name("number", _TRAIN, lambda: tr("The train's number.")),
    _choice("direction", "Direction|Senso|Direzione||Dir|A/D|A/P|Arr/Dep|Arr/Part|Arrivo/Partenza",
            _DIRECTIONS, lambda: tr("An arrival brings export cargo; a departure takes import cargo away.")),
    _column("time", _TIME, _MOMENT,
            lambda: tr("A date and time, or only a time of day for a train that runs regularly.")),
    _name("station", "Station|Stazione||Staz|Stn",
          lambda: tr("Where it comes in from the main line or leaves for it: an external station."),
          of="Places"),
    *_optional(
        _name("track", _TRACK, lambda: tr("Its track at the station. Blank lets the plan choose.")),
        _name("terminal", "Terminal|Terminale",
              lambda: tr("Where it is unloaded or loaded. Blank lets the plan choose."), of="Places"),
        _column("ready", "Ready|Pronto", _MOMENT, lambda: tr("Departures: when loading may start.")),
        _column("due", "Due|Scadenza", _MOMENT, lambda: tr("Arrivals: when unloading should be over.")),
        _name("wagons_from", "Wagons from|Carri da||Cars from",
              lambda: tr("Departures: the arrival whose cars it takes. Its counts can stay blank.")),
        _column("days", "Days|Giorni||Running days|Periodicità|Circolazione", Kind.DAYS,
                lambda: tr("With a time of day: the days it runs, such as Mo-Fr or 135. Blank is daily.")),
    ),
    *_if_it_fits(
        _column("slot_from", "Slot from|Slot dalle|Slot da|Inizio slot", _MOMENT,
                lambda: tr("When the cranes may start on this train.")),
        _column("slot_until", "Slot until|Slot fino alle|Slot fino a|Slot a|Slot alle|Fine slot", _MOMENT,
                lambda: tr("When the cranes should be done with it.")),
        _choice("load", "Load|Carico", _TRAIN_LOADS,
                lambda: tr("An empty train needs no cranes. Blank is loaded.")),
        _column("expected", "Expected|Previsto|Ora prevista|Orario previsto", _MOMENT, lambda: tr(
            "When it is now thought to run. Punctuality is still told against [Trains.Time].")),
        replace(_choice("status", "Status|Stato||State|Train status|Stato treno|Situazione",
                        {CANCELLED: _CANCELLED},
                        lambda: tr("A cancelled train is left out. Blank means that it runs.")),
                takes_other_words=True),
    ),
))

STANDING = Sheet("Standing", ("In sosta", "Giacenze"), lambda: tr("The cars that are in the port at Start."),
                 optional=True, counts_cars=True, columns=(
    *_optional(_name("train", _TRAIN,
                     lambda: tr("Their train. Or give counts, and a name to make empty cars a free set."))),
    _name("place", _PLACE, lambda: tr("Where they stand. Flow model: Yard for cargo in the yard."), "Places"),
    _often_blank(_name("track", _TRACK, lambda: tr("The track that they stand on."))),
    _choice("load", "Load|Carico", _LOADS, lambda: tr("What the cars carry.")),
    *_optional(_choice("part", "Part|Parte", _PARTS, lambda: tr("For a train that stands in two halves."))),
))

CLOSURES = Sheet("Closures", ("Interruzioni", "Chiusure"), lambda: tr("What is out of use, and when."),
                 optional=True, columns=(
    _choice("what", "What|Cosa", _CLOSED, lambda: tr("A row for a link closes one of its tracks.")),
    _name("place", _PLACE, lambda: tr("The place; for a locomotive, its area."), of="Places"),
    _often_blank(_name("which", "Which|Quale",
                       lambda: tr("The track, the link's other end, the locomotive, or how many gangs."))),
    _column("start", "From|Da|Dalle", _MOMENT, lambda: tr("When it closes. A time of day means every day.")),
    _often_blank(_column("end", "Until|Fino a|A|Alle", _MOMENT,
                         lambda: tr("When it is open again. Blank means until further notice."))),
))

CREWS = Sheet("Crews", ("Squadre", "Turni squadre", "Crew duties"),
              lambda: tr("When each locomotive has a crew. One with no row here always has one."),
              optional=True, columns=(
    _name("locomotive", "Locomotive|Locomotiva||Loco", lambda: tr("Its area and number, such as Port 1.")),
    _column("start", "From|Da|Dalle", _MOMENT,
            lambda: tr("When the duty starts. A time of day means every day.")),
    _column("end", "Until|Fino a|A|Alle||To", _MOMENT, lambda: tr("When the duty ends.")),
    *_optional(
        _name("crew", "Crew|Squadra", lambda: tr("The crew's name, for the printed sheets.")),
        _column("days", "Days|Giorni", Kind.DAYS,
                lambda: tr("With a time of day: the days it starts on, such as Mo-Fr. Blank is daily.")),
        _name("base", "Base|Base",
              lambda: tr("Where the locomotive is when the duty starts and ends."), "Places"),
        _column("break_minutes", "Break|Pausa", _NUMBER,
                lambda: tr("How long the break lasts. The plan chooses when."), "min"),
        _column("break_from", "Break from|Pausa da|Pausa dalle|Inizio pausa", _MOMENT,
                lambda: tr("The break's earliest start. Blank is a quarter into the duty.")),
        _column("break_until", "Break until|Pausa fino a|Pausa a|Pausa alle|Fine pausa|Break to", _MOMENT,
                lambda: tr("The break's latest end. Blank is three quarters into the duty.")),
    ),
))

LOG = Sheet("Log", ("Registro", "Registro eventi"),
            lambda: tr("What really happened. A fact outranks the plan, and a blank means as planned."),
            optional=True, counts_cars=True, extras=(DATE,), columns=(
    _column("time", _TIME, _MOMENT, lambda: tr("When it happened; for a move or a job, when it ended.")),
    _choice("event", "Event|Evento", _EVENTS, lambda: tr("What happened.")),
    *_optional(
        _name("train", _TRAIN, lambda: tr("The train, or the set of cars.")),
        _choice("part", "Part|Parte", _PARTS, lambda: tr("For a train that is worked in two halves.")),
        _name("place", _PLACE, lambda: tr("Where it happened; for a move, where it ended."), "Places"),
        _name("track", _TRACK, lambda: tr("The track at that place.")),
        _name("locomotive", "Locomotive|Locomotiva||Loco",
              lambda: tr("Its area and number, such as Port 1.")),
        _column("began", "Began|Inizio|Iniziato", _MOMENT, lambda: tr("When the move or the job began.")),
        _name("cause", "Cause|Causa", lambda: tr("Why it did not go as planned."), "Causes"),
        _column("note", "Note|Nota|Notes", Kind.ANY, lambda: tr("Anything worth remembering.")),
        _name("set_name", "Set|Muta",
              lambda: tr("The set that detached cars become, or that attached cars come from.")),
    ),
))

CAUSES = Sheet("Causes", ("Cause", "Elenco cause"),
               lambda: tr("The causes that a fact can be given. With no rows, the usual ones are offered."),
               optional=True, columns=(
    _name("name", "Cause|Causa", lambda: tr("A few words. The report adds up the delays of each cause.")),
))

YARD = Sheet("Yard", ("Piazzale",), lambda: tr("Flow model: yard cargo, in place of Ready and Due."),
             optional=True, counts_cars=True, extras=(DATE,), columns=(
    _column("time", _TIME, _MOMENT, lambda: tr("When the cargo enters or leaves the yard.")),
    _choice("flow", "Flow|Flusso", _FLOWS, lambda: tr("Import cargo enters; export cargo leaves.")),
))

COSTS = Sheet("Costs", ("Costi",), lambda: tr("Flow model: exceptions to the costs. Later rows win."),
              optional=True, columns=(
    _choice("what", "What|Cosa", _CHARGES, lambda: tr("What is charged.")),
    _column("cost", "Cost|Costo", _NUMBER,
            lambda: tr(
                "Penalty points for a move, or for a car that stands for one time step of the plan.")),
    *_optional(
        _choice("flow", "Flow|Flusso", _FLOWS, lambda: tr("Blank means both.")),
        _name("place", _PLACE, lambda: tr("Where cars stand or a move starts. Blank means any."), "Places"),
        _name("track", _TRACK, lambda: tr("Blank means any.")),
        _name("to_place", "To|A", lambda: tr("Where a move ends. Blank means any."), of="Places"),
        _name("to_track", "To track|Al binario", lambda: tr("Blank means any.")),
        _name("car_type", "Type|Tipo", lambda: tr("Blank means any."), of="Car types"),
        _name("company", "Company|Impresa", lambda: tr("Blank means any.")),
    ),
))
# fmt: on

CAR_COUNT = _column("cars", "Cars|Carri", _WHOLE, lambda: tr("The number of cars of this type."))
CAR_TYPE = _name("car_type", "Car type|Tipo carro", CAR_TYPES.note)
"""Of a list that has one column of counts for all types."""
NETWORK = (PLACES, TRACKS, LINKS, LOCOMOTIVES, CAR_TYPES)
SHEETS = (SETTINGS, *NETWORK, TRAINS, STANDING, CLOSURES, CREWS, LOG, CAUSES, YARD, COSTS)
TIMETABLE_TITLES = ("timetable", "schedule", "orario", "orari", "orariotreni")
"""What the Trains sheet may be called in a file that has none of that name."""
ABOUT = "About"
"""A sheet for people to read, passed over without a note."""


def sheet_titled(title: str) -> Sheet | None:
    return next((sheet for sheet in SHEETS if sheet.is_titled(title)), None)


def is_about(title: str) -> bool:
    return bare(title) in (bare(ABOUT), "informazioni")
