<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>Manovra</name>
    <message>
      <location filename="../../app/cli/__init__.py" />
      <source>Something went wrong inside Manovra, and it had to stop.</source>
      <translation>Qualcosa è andato storto in Manovra, che ha dovuto fermarsi.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Plans the shunting of a container port. Without a command, opens the window.</source>
      <translation>Pianifica le manovre di un porto container. Senza un comando, apre la finestra.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Commands, each with its own --help:</source>
      <translation>Comandi, ciascuno con il proprio --help:</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>{word} is neither a file nor a command. The commands are: {commands}.</source>
      <translation>{word} non è né un file né un comando. I comandi sono: {commands}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Make a plan and list its moves.</source>
      <translation>Calcola un piano e ne elenca le manovre.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Check the input and, if given, a plan against it.</source>
      <translation>Controlla i dati e, se indicato, un piano rispetto a essi.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Write the model as an MPS or LP file for another solver.</source>
      <translation>Scrive il modello come file MPS o LP per un altro risolutore.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Find how many trains the port can take.</source>
      <translation>Trova quanti treni può ricevere il porto.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Compare variants of the port.</source>
      <translation>Confronta varianti del porto.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Rank the resources by what one more of each would bring.</source>
      <translation>Ordina le risorse secondo il vantaggio di averne una in più.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Simulate delays, and say whether a plan will hold.</source>
      <translation>Simula i ritardi e dice se un piano reggerà.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Report the work done and the punctuality, from plan files.</source>
      <translation>Riepiloga il lavoro svolto e la puntualità, dai file dei piani.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>Write the example workbooks and an empty template.</source>
      <translation>Scrive i file Excel di esempio e un modello vuoto.</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>workbooks; by default, an example</source>
      <translation>file Excel; se mancano, un esempio</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>plan, save a picture of each view, and exit</source>
      <translation>pianifica, salva un'immagine di ogni vista ed esce</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>dispatch unless given</source>
      <translation>dispatch, se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>workbooks; a later one's sheets win</source>
      <translation>file Excel; prevalgono i fogli dell'ultimo</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>read the last BOOK through this import mapping</source>
      <translation>legge l'ultimo BOOK con questa mappatura di importazione</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>in place of the Start setting</source>
      <translation>al posto dell'impostazione Inizio</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>in place of the Hours setting</source>
      <translation>al posto dell'impostazione Ore</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>for the whole solve; {seconds} unless given</source>
      <translation>per l'intero calcolo; {seconds}, se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>stop this close to the best possible; {gap} unless given</source>
      <translation>si ferma a questa distanza dal miglior piano possibile; {gap}, se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>leave slack for delays, for at most 5%% more cost</source>
      <translation>lascia margine per i ritardi, con al massimo il 5%% di costo in più</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>write the plan file</source>
      <translation>scrive il file del piano</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>continue this plan: from --now, or from a later Start as the next shift</source>
      <translation>prosegue questo piano: da --now, o da un Inizio successivo come turno seguente</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>keep what began before this time, and replan the rest</source>
      <translation>mantiene ciò che è iniziato prima di quest'ora e ripianifica il resto</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>a move's number, or TRAIN@TIME, that did not happen after all; may be repeated</source>
      <translation>il numero di una manovra, o TRENO@ORA, che non è stata eseguita; si può ripetere</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>whatever the workbook contradicts did not happen</source>
      <translation>ciò che i dati contraddicono non è stato eseguito</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>plan this much further than is printed; by default, as the Look ahead setting says</source>
      <translation>pianifica queste ore oltre quelle stampate; se manca, vale l'impostazione Guarda avanti</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>the plan file to check</source>
      <translation>il file del piano da controllare</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>a name that ends in .mps or .lp</source>
      <translation>un nome che termina in .mps o .lp</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>dispatch: count tracks, as a smaller relaxation</source>
      <translation>dispatch: conta i binari, per un rilassamento più piccolo</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>plan files, or folders of them</source>
      <translation>file di piani, o cartelle che li contengono</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>count only from this date or time</source>
      <translation>conta solo da questa data o ora</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>count only before this date or time</source>
      <translation>conta solo prima di questa data o ora</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>write the report for other programs</source>
      <translation>scrive il consuntivo per altri programmi</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>write the report as an Excel workbook</source>
      <translation>scrive il consuntivo come file Excel</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>write the pages for printing</source>
      <translation>scrive le pagine da stampare</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>a4 unless given</source>
      <translation>a4, se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>the port's name on each page</source>
      <translation>il nome del porto su ogni pagina</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>give a number above 0, not {text}</source>
      <translation>indicare un numero maggiore di 0, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>give auto, or a number of hours, not {text}</source>
      <translation>indicare auto o un numero di ore, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>give a number from 0 to 1, such as 0.01, not {text}</source>
      <translation>indicare un numero da 0 a 1, ad esempio 0.01, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/arguments.py" />
      <source>give a date such as 2026-03-01 or 2026-03-01T06:00, not {text}</source>
      <translation>indicare una data come 2026-03-01 o 2026-03-01T06:00, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>The study is not finished. Give the same command again to go on with it.</source>
      <translation>Lo studio non è finito. Ripetere lo stesso comando per proseguirlo.</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>{file} is named twice. Give each file a name of its own.</source>
      <translation>{file} è indicato due volte. Dare a ogni file un nome proprio.</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>Could not make the folder {folder}: {reason}.</source>
      <translation>Impossibile creare la cartella {folder}: {reason}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>{flag} is about random timetables: give --capacity too.</source>
      <translation>{flag} riguarda gli orari casuali: indicare anche --capacity.</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>The study took {seconds} s.</source>
      <translation>Lo studio è durato {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../app/cli/capacity.py" />
      <source>Plans taken from an earlier run: {count}.</source>
      <translation>Piani ripresi da un'esecuzione precedente: {count}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/check.py" />
      <source>{file} is a {model} plan. Leave out --model.</source>
      <translation>{file} è un piano del modello {model}. Omettere --model.</translation>
    </message>
    <message>
      <location filename="../../app/cli/check.py" />
      <source>The input can be planned, but read the warnings.</source>
      <translation>I dati si possono pianificare, ma leggi gli avvisi.</translation>
    </message>
    <message>
      <location filename="../../app/cli/check.py" />
      <source>The input is in order.</source>
      <translation>I dati sono in ordine.</translation>
    </message>
    <message>
      <location filename="../../app/cli/check.py" />
      <source>The plan breaks the rules:</source>
      <translation>Il piano viola le regole:</translation>
    </message>
    <message>
      <location filename="../../app/cli/check.py" />
      <source>The plan keeps every rule.</source>
      <translation>Il piano rispetta tutte le regole.</translation>
    </message>
    <message>
      <location filename="../../app/cli/export.py" />
      <source>{file}: give a name that ends in .mps or .lp.</source>
      <translation>{file}: indicare un nome che termini in .mps o .lp.</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>Warning: {note}</source>
      <translation>Avviso: {note}</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>Error: {problem}</source>
      <translation>Errore: {problem}</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>Note: {note}</source>
      <translation>Nota: {note}</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>{file} is one of the workbooks. Choose another name.</source>
      <translation>{file} è uno dei file di dati. Scegliere un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>{file} is the mapping. Choose another name.</source>
      <translation>{file} è la mappatura. Scegliere un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/cli/inputs.py" />
      <source>The folder of {file} does not exist: create it, or choose another.</source>
      <translation>La cartella di {file} non esiste: crearla o sceglierne un'altra.</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>write the plan as an Excel workbook</source>
      <translation>scrive il piano come file Excel</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>write the move list as comma-separated values</source>
      <translation>scrive l'elenco delle manovre come valori separati da virgole</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>in the PDF, only the shift that this time is in</source>
      <translation>nel PDF, solo il turno in cui cade quest'ora</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>in the PDF, only these, with commas between: the packs {packs}, or the sections {names}</source>
      <translation>nel PDF, solo questi, separati da virgole: i fascicoli {packs} o le sezioni {names}</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>the port's name on each page; the workbook's unless given</source>
      <translation>il nome del porto su ogni pagina; se non indicato, quello del file</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>choose among {names}, with commas between, not {text}</source>
      <translation>scegliere tra {names}, separati da virgole, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>--shift and --sections choose the pages of a PDF: give --pdf too.</source>
      <translation>--shift e --sections scelgono le pagine di un PDF: indicare anche --pdf.</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>The time given with --shift is outside the plan, which covers {hours}.</source>
      <translation>L'ora indicata con --shift è fuori dal piano, che copre {hours}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/outputs.py" />
      <source>There is no plan, so {file} was not written.</source>
      <translation>Non c'è un piano, quindi {file} non è stato scritto.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan.py" />
      <source>The search took {seconds} s.</source>
      <translation>La ricerca è durata {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>The plan and its cost look ahead to {end}.</source>
      <translation>Il piano e il suo costo guardano avanti fino a {end}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Under way at Start: {task}, until {time}.</source>
      <translation>In corso all'Inizio: {task}, fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Slack before the checks: {departures}.</source>
      <translation>Anticipo sulle verifiche: {departures}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Wagons given to departures: {pairs}.</source>
      <translation>Carri assegnati alle partenze: {pairs}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Breaks: {breaks}.</source>
      <translation>Pause: {breaks}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Taken as not done:</source>
      <translation>Considerato non eseguito:</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Changes to the earlier plan ({count}):</source>
      <translation>Modifiche al piano precedente ({count}):</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Nothing changes.</source>
      <translation>Non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Cancelled for {recipient}:</source>
      <translation>Annullati per {recipient}:</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Orders for {recipient}:</source>
      <translation>Ordini per {recipient}:</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>couple at {time}</source>
      <translation>aggancio alle {time}</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>From {start} to {end}. Arrivals: {arrivals}. Departures: {departures}.</source>
      <translation>Da {start} a {end}. Arrivi: {arrivals}. Partenze: {departures}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Left out, at other times ({count}): {trains}.</source>
      <translation>Esclusi, perché in altri orari ({count}): {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Cost {cost}</source>
      <translation>Costo {cost}</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>No.</source>
      <translation>N.</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Couple</source>
      <translation>Aggancio</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Start</source>
      <translation>Inizio</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>End</source>
      <translation>Fine</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Train</source>
      <translation>Treno</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Load</source>
      <translation>Carico</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Cars</source>
      <translation>Carri</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>From</source>
      <translation>Da</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Via</source>
      <translation>Via</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>To</source>
      <translation>A</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Locomotive</source>
      <translation>Locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/cli/plan_text.py" />
      <source>Record</source>
      <translation>Riscontro</translation>
    </message>
    <message>
      <location filename="../../app/cli/progress.py" />
      <source>cost {cost}</source>
      <translation>costo {cost}</translation>
    </message>
    <message>
      <location filename="../../app/cli/progress.py" />
      <source>bound {bound}</source>
      <translation>minimo {bound}</translation>
    </message>
    <message>
      <location filename="../../app/cli/progress.py" />
      <source>gap {gap}</source>
      <translation>scarto {gap}</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>--now, --not-done and --trust-workbook are about an earlier plan: give --from-plan too.</source>
      <translation>--now, --not-done e --trust-workbook riguardano un piano precedente: indica anche --from-plan.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>The flow model cannot continue an earlier plan. Leave out --model.</source>
      <translation>Il modello di flusso non può proseguire un piano precedente. Ometti --model.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>Delays can be simulated only for a shift plan, not for the flow model.</source>
      <translation>I ritardi si possono simulare solo per un piano di turno, non per il modello di flusso.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>A replan keeps to the crews' orders, with the slack that they have, so --robust adds none.</source>
      <translation>Una ripianificazione si attiene agli ordini delle squadre, con il margine che hanno, quindi --robust non ne aggiunge.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>{file} starts at {start}. Give --now to replan it, or a later --start for the next shift.</source>
      <translation>{file} inizia il {start}. Indica --now per ripianificarlo, o uno --start successivo per il turno seguente.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>The workbook contradicts what the plan has done before {time}.</source>
      <translation>I dati contraddicono ciò che il piano ha fatto prima delle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>There is no --now, so the replan starts at {time}, which is as far as the log goes.</source>
      <translation>Manca --now, quindi si ripianifica dalle {time}, fin dove arriva il registro.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>The time given with --now is outside the plan, which runs from {start} to {end}.</source>
      <translation>L'ora indicata con --now è fuori dal piano, che va dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>--not-done {text} names nothing that has begun. Give a move's number in the earlier plan's list, or a train and a time like 51201@02:15.</source>
      <translation>--not-done {text} non indica nulla di già iniziato. Indica il numero di una manovra del piano precedente, o un treno e un'ora come 51201@02:15.</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>Correct the workbook, or if this did not happen after all, add: {flags}</source>
      <translation>Correggi i dati oppure, se ciò non è avvenuto, aggiungi: {flags}</translation>
    </message>
    <message>
      <location filename="../../app/cli/replan.py" />
      <source>Leaving soon after the plan ends, and not loaded by it: {trains}. To load in time, add {flag}.</source>
      <translation>Partono poco dopo la fine del piano, che non li carica: {trains}. Per caricarli in tempo, aggiungi {flag}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/report.py" />
      <source>--until must be after --from.</source>
      <translation>--until deve essere successivo a --from.</translation>
    </message>
    <message>
      <location filename="../../app/cli/stress.py" />
      <source>--robust makes a new plan. Leave out either it or --plan.</source>
      <translation>--robust crea un nuovo piano. Togli questa opzione oppure --plan.</translation>
    </message>
    <message>
      <location filename="../../app/cli/stress.py" />
      <source>--jobs and --scheduler are for --replan: give that too.</source>
      <translation>--jobs e --scheduler servono per --replan: indica anche quello.</translation>
    </message>
    <message>
      <location filename="../../app/cli/stress.py" />
      <source>Runs that ended in a fault are left out: {count}. The first: {reason}</source>
      <translation>Le prove finite con un errore sono escluse: {count}. La prima: {reason}</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>a name and its changes, such as {example}; give it once for each variant</source>
      <translation>un nome e le sue modifiche, ad esempio {example}; una volta per ogni variante</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>study the capacity, and not the workbook's own plan</source>
      <translation>studia la capacità, e non il piano del file</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>for each plan; {seconds} for a random timetable unless given</source>
      <translation>per ogni piano; se non indicato, {seconds} per un orario casuale</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>end each plan this close to the best possible</source>
      <translation>chiude ogni piano a questa distanza dal migliore possibile</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>also find the capacity with 90%% of departures on time under delays</source>
      <translation>trova anche la capacità con il 90%% delle partenze in orario in presenza di ritardi</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>keep each sample here, as a file that the window opens</source>
      <translation>conserva qui ogni campione, come file che la finestra può aprire</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>the plan to test; by default, a new one</source>
      <translation>il piano da provare; se non indicato, uno nuovo</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>simulated days; 500 unless given, or 20 with --replan</source>
      <translation>giornate simulate; 500 se non indicato, o 20 con --replan</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>the same seed gives the same delays</source>
      <translation>lo stesso seme dà gli stessi ritardi</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>simulate a dispatcher, who replans when work is held up</source>
      <translation>simula un coordinatore, che ripianifica quando il lavoro resta bloccato</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>how arrivals keep time: typical unless given; FILE is a workbook with a Log, or plan files</source>
      <translation>la puntualità degli arrivi: typical se non indicato; FILE è un file Excel con un Registro, o file di piano</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>the mean for a move; a crane job has twice that; 4 unless given</source>
      <translation>la media per una manovra; per un lavoro di gru è il doppio; 4 se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>give none, typical or a file that exists, not {text}</source>
      <translation>indica none, typical o un file che esiste, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>give a number of minutes from 0 to {most}, not {text}</source>
      <translation>indica un numero di minuti da 0 a {most}, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>processes; one for each core unless given</source>
      <translation>processi; se non indicato, uno per core</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>run on the Dask cluster of this scheduler</source>
      <translation>esegue sul cluster Dask di questo scheduler</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>write the results for scripts</source>
      <translation>scrive i risultati per gli script</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>write the results as an Excel workbook</source>
      <translation>scrive i risultati come file Excel</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>random timetables</source>
      <translation>orari casuali</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>{what}; {default} unless given</source>
      <translation>{what}; {default}, se non indicato</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>numbers of trains, such as 10-14 or 8,12, or “search” to find the capacity</source>
      <translation>numeri di treni, ad esempio 10-14 o 8,12, oppure “search” per trovare la capacità</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>timetables for each mix and number of trains</source>
      <translation>orari per ogni ripartizione e numero di treni</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>the same seed gives the same timetables</source>
      <translation>lo stesso seme dà gli stessi orari</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>hours in which each arrival must be unloaded</source>
      <translation>ore entro cui ogni arrivo va scaricato</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>the fewest and the most cars at a place at the start; give it once for each place</source>
      <translation>il minimo e il massimo di carri in una località all'inizio; una volta per ogni località</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>in how many cases of 10 the capacity must hold</source>
      <translation>in quanti casi su 10 la capacità deve reggere</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>give a whole number from {least} to {most}, not {text}</source>
      <translation>indicare un numero intero da {least} a {most}, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>give the smaller number first, not {text}</source>
      <translation>indicare prima il numero più piccolo, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/study_flags.py" />
      <source>give a place and its cars, such as Park=0-16, not {text}</source>
      <translation>indicare una località e i suoi carri, ad esempio Parco=0-16, non {text}</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” must begin with one of: {words}.</source>
      <translation>“{text}” deve iniziare con uno tra: {words}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” takes no number: the track is shut throughout.</source>
      <translation>“{text}” non vuole un numero: il binario è chiuso per tutto il tempo.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” takes no number.</source>
      <translation>“{text}” non vuole un numero.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” must end with a number: “= 4” for a new value, “= +1” or “= -1” for a change.</source>
      <translation>“{text}” deve finire con un numero: “= 4” per un nuovo valore, “= +1” o “= -1” per una variazione.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” needs a sign: “cars = +2” makes each train two cars longer.</source>
      <translation>“{text}” richiede un segno: “cars = +2” allunga ogni treno di due carri.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” needs a sign: “= +1” adds one.</source>
      <translation>“{text}” richiede un segno: “= +1” aggiunge uno.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” needs a car type, or a new time for all with no sign.</source>
      <translation>“{text}” richiede un tipo di carro, oppure una nuova durata per tutti, senza segno.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” takes no name: it applies to every train.</source>
      <translation>“{text}” non vuole un nome: vale per ogni treno.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” must name a yard rule that the workbook uses: {words}.</source>
      <translation>“{text}” deve indicare una regola di scalo usata nel file: {words}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” must name an area that has rows in Crews: {words}.</source>
      <translation>“{text}” deve indicare un’area che ha righe in Squadre: {words}.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>“{text}” needs a name, such as “{name}”.</source>
      <translation>“{text}” richiede un nome, ad esempio “{name}”.</translation>
    </message>
    <message>
      <location filename="../../app/cli/variant_text.py" />
      <source>The port has no “{name}”.</source>
      <translation>Nel porto non esiste “{name}”.</translation>
    </message>
    <message>
      <location filename="../../app/cli/window.py" />
      <source>The window needs a display. `manovra plan BOOK` works without one.</source>
      <translation>La finestra richiede uno schermo. `manovra plan BOOK` funziona anche senza.</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Place</source>
      <translation>Località</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>length of all its tracks</source>
      <translation>lunghezza di tutti i binari</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Yard</source>
      <translation>Piazzale</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Carloads</source>
      <translation>Carichi</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Terminals</source>
      <translation>Terminal</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Stations inside the port</source>
      <translation>Stazioni interne al porto</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Main-line stations</source>
      <translation>Stazioni di linea</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Storage</source>
      <translation>Depositi</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Arrivals</source>
      <translation>Arrivi</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/buffers.py" />
      <source>Departures</source>
      <translation>Partenze</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>Break of {minutes:g} min between {start} and {end}</source>
      <translation>Pausa di {minutes:g} min tra le {start} e le {end}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>Duty on {locomotive}</source>
      <translation>Turno su {locomotive}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>Crew: {crew}</source>
      <translation>Squadra: {crew}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>Base: {base}</source>
      <translation>Base: {base}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>{start} to {end}</source>
      <translation>dalle {start} alle {end}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>Out of service: {name}</source>
      <translation>Fuori servizio: {name}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>out of service</source>
      <translation>fuori servizio</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>{name} has no crew</source>
      <translation>{name} è senza squadra</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>off duty</source>
      <translation>fuori turno</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>The crew of {name} has its break</source>
      <translation>La squadra di {name} è in pausa</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/crews.py" />
      <source>{name} stands at {place}</source>
      <translation>{name} è ferma a {place}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/drawing/margins.py" />
      <source>peak {amount}</source>
      <translation>picco {amount}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>hauling or unloading export</source>
      <translation>traino o scarico export</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>hauling or loading import</source>
      <translation>traino o carico import</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>hauling empty cars</source>
      <translation>traino di carri vuoti</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>In use</source>
      <translation>Impiego</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>Locomotives</source>
      <translation>Locomotive</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>not logged</source>
      <translation>non registrata</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>Cranes</source>
      <translation>Gru</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>{terminal}, slots</source>
      <translation>{terminal}, slot</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>Cranes, cars an hour</source>
      <translation>Gru, carri all'ora</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/duties.py" />
      <source>{share} in use</source>
      <translation>impiego {share}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>up to {cars}</source>
      <translation>fino a {cars}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>{cars} parked</source>
      <translation>{cars} in ricovero</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>parked</source>
      <translation>in ricovero</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Under way from the shift before</source>
      <translation>In corso dal turno precedente</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Move {number}</source>
      <translation>Manovra {number}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>From {origin}</source>
      <translation>Da {origin}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>To {destination}</source>
      <translation>A {destination}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Locomotive {name}</source>
      <translation>Locomotiva {name}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>{locomotive} couples for move {number}</source>
      <translation>{locomotive} aggancia per la manovra {number}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>{locomotive} runs light from {origin} to {destination}</source>
      <translation>{locomotive} viaggia isolata da {origin} a {destination}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Unloading at {place}, track {track}</source>
      <translation>Scarico a {place}, binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Loading at {place}, track {track}</source>
      <translation>Carico a {place}, binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>{count} gangs</source>
      <translation>{count} squadre</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Arrival of {train} at {place}</source>
      <translation>Arrivo del {train} a {place}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Departure of {train} from {place}</source>
      <translation>Partenza del {train} da {place}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Checks of train {train} before it leaves</source>
      <translation>Verifiche del treno {train} prima della partenza</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>The cargo of train {train} is unloaded {duration} late</source>
      <translation>La merce del treno {train} è scaricata con {duration} di ritardo</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>The loading of train {train} ends {duration} after its slot</source>
      <translation>Il carico del treno {train} termina {duration} dopo il suo slot</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Planned: {start} to {end}</source>
      <translation>Pianificato: dalle {start} alle {end}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>The wagons are for train {train}</source>
      <translation>I carri sono per il treno {train}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>No departure of this plan takes the wagons</source>
      <translation>Nessuna partenza di questo piano usa i carri</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Free set {train}</source>
      <translation>Muta libera {train}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Free set {train}, {part}</source>
      <translation>Muta libera {train}, {part}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Train {train}</source>
      <translation>Treno {train}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/marks.py" />
      <source>Train {train}, {part}</source>
      <translation>Treno {train}, {part}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>slots</source>
      <translation>slot</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>Track</source>
      <translation>Binario</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>Length</source>
      <translation>Lunghezza</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>number of export cars</source>
      <translation>numero di carri export</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>number of import cars</source>
      <translation>numero di carri import</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>Closed: {track}</source>
      <translation>Interrotto: {track}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/occupancy.py" />
      <source>closed</source>
      <translation>interrotto</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>One track between {one} and {other} is closed</source>
      <translation>Un binario tra {one} e {other} è interrotto</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>1 track</source>
      <translation>1 binario</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>{count} tracks</source>
      <translation>{count} binari</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>{tracks}, {rate} cars/h</source>
      <translation>{tracks}, {rate} carri/h</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>Track {track}: {length}</source>
      <translation>Binario {track}: {length}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/schematic.py" />
      <source>Between {one} and {other}. Tracks: {count}. Running time: {duration}.</source>
      <translation>Tra {one} e {other}. Binari: {count}. Percorrenza: {duration}.</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>export</source>
      <translation>export</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>import</source>
      <translation>import</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>empty</source>
      <translation>vuoto</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>half a train</source>
      <translation>mezzo treno</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>light run</source>
      <translation>corsa isolata</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>standing locomotive</source>
      <translation>locomotiva ferma</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>coupling</source>
      <translation>aggancio</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>a crew's duty</source>
      <translation>turno di una squadra</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>break</source>
      <translation>pausa</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>crane work</source>
      <translation>lavoro delle gru</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>slot</source>
      <translation>slot</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>checks</source>
      <translation>verifiche</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>move</source>
      <translation>manovra</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>arrival</source>
      <translation>arrivo</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>departure</source>
      <translation>partenza</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>confirmed</source>
      <translation>confermato</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>late</source>
      <translation>in ritardo</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>missed</source>
      <translation>non effettuato</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>changed</source>
      <translation>modificato</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>as it was</source>
      <translation>com'era</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>pinned</source>
      <translation>vincolato</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>pinned, not planned yet</source>
      <translation>vincolato, da ripianificare</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>pinned, breaks a rule</source>
      <translation>vincolato, viola una regola</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>not done</source>
      <translation>non eseguito</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>too little slack</source>
      <translation>margine troppo scarso</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>now</source>
      <translation>adesso</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>capacity</source>
      <translation>capacità</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>shift change</source>
      <translation>cambio turno</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>the look-ahead begins</source>
      <translation>inizio dell'estensione oltre il turno</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>track</source>
      <translation>binario</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/shapes.py" />
      <source>link, with a line for each track and its running time</source>
      <translation>collegamento, con una linea per binario e la percorrenza</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/terminals.py" />
      <source>Slot of train {train}: {times}</source>
      <translation>Slot del treno {train}: {times}</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/terminals.py" />
      <source>One gang of {name} is stopped</source>
      <translation>Una squadra gru di {name} è ferma</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/terminals.py" />
      <source>cranes closed</source>
      <translation>gru ferme</translation>
    </message>
    <message>
      <location filename="../../app/diagrams/terminals.py" />
      <source>gang stopped</source>
      <translation>squadra gru ferma</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>cancelled</source>
      <translation>soppresso</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>&amp;Train</source>
      <translation>&amp;Treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Delay a train</source>
      <translation>Ritarda un treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>&amp;Delay the train</source>
      <translation>&amp;Ritarda il treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>&amp;Minutes later</source>
      <translation>&amp;Minuti di ritardo</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>The log says that it has run. To change that, correct its entry there.</source>
      <translation>Dal registro risulta già circolato. Per cambiare, correggere la voce nel registro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>{train} is expected at {time}. It stays booked for {booked}.</source>
      <translation>{train} è previsto alle {time}. L'ora programmata resta {booked}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>That is outside the hours planned, so this plan leaves it out.</source>
      <translation>È fuori dalle ore pianificate, quindi questo piano lo esclude.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Its slot stays as it is: {times}.</source>
      <translation>Il suo slot resta invariato: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Expected</source>
      <translation>Previsto</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Cancel a train</source>
      <translation>Sopprimi un treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>&amp;Cancel the train</source>
      <translation>&amp;Sopprimi il treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>It is cancelled already.</source>
      <translation>È già soppresso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>{train} is cancelled.</source>
      <translation>{train} è soppresso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Cars that have been loaded for it stay in the port.</source>
      <translation>I carri già caricati per questo treno restano in porto.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>{train} needs another set.</source>
      <translation>A {train} serve un'altra muta.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>{train} runs with other wagons, found at its terminal.</source>
      <translation>Il {train} circola con altri carri, presi al suo terminal.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>So is {train}.</source>
      <translation>Anche il {train}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Cancel {train} too, which takes its wagons</source>
      <translation>Sopprimi anche il {train}, che ne prende i carri</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>An extra train has arrived</source>
      <translation>È arrivato un treno straordinario</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>{train} is in the timetable. Confirm its own row instead.</source>
      <translation>{train} è in orario. Confermare invece la sua riga.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Give its number and its cars.</source>
      <translation>Indicare il numero e i carri.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>A locomotive is somewhere else</source>
      <translation>Una locomotiva è altrove</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>A train stands somewhere else</source>
      <translation>Un treno sosta altrove</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Choose the place and the track where it stands.</source>
      <translation>Scegliere la località e il binario dove sosta.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Wagons were taken out</source>
      <translation>Carri scartati</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>Wagons were added</source>
      <translation>Carri aggiunti</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>They stay in the port as set {name}.</source>
      <translation>Restano in porto come muta {name}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>They come from set {name}.</source>
      <translation>Provengono dalla muta {name}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/event_forms.py" />
      <source>They come from outside the plan, unless you choose a set.</source>
      <translation>Se non si sceglie una muta, provengono da fuori del piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>&amp;Log it</source>
      <translation>&amp;Registra</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Time</source>
      <translation>Ora</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Began</source>
      <translation>Inizio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Cars of type {name}</source>
      <translation>Carri di tipo {name}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Wagon set</source>
      <translation>Muta</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Ended</source>
      <translation>Fine</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>{time} is still to come. Give an earlier time, or set Now first.</source>
      <translation>Le {time} devono ancora venire. Indicare un'ora precedente, o impostare prima Adesso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/fact_form.py" />
      <source>Give the number of cars.</source>
      <translation>Indicare il numero di carri.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>Show the changes</source>
      <translation>Mostra le variazioni</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>Accept</source>
      <translation>Accetta</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>A new plan is ready.</source>
      <translation>È pronto un nuovo piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>A new plan is ready: 1 order changes.</source>
      <translation>È pronto un nuovo piano: cambia 1 ordine.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>A new plan is ready: {count} orders change.</source>
      <translation>È pronto un nuovo piano: cambiano {count} ordini.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>No new orders could be worked out.</source>
      <translation>Non è stato possibile calcolare nuovi ordini.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>Correct the log, or press Replan from now.</source>
      <translation>Correggere il registro, o premere Ripianifica da adesso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>Checking the orders…</source>
      <translation>Verifica degli ordini…</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/offer_panel.py" />
      <source>The crews' orders stay as they are until you accept new ones.</source>
      <translation>Gli ordini delle squadre restano invariati finché non se ne accettano di nuovi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It happened differently</source>
      <translation>È andata diversamente</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>&amp;What happened</source>
      <translation>&amp;Che cosa è successo</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>Give a time after Now.</source>
      <translation>Indicare un'ora successiva ad Adesso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It is planned again, with all that depended on it.</source>
      <translation>Viene ripianificato, con tutto ciò che ne dipendeva.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It is done</source>
      <translation>È fatto</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It has arrived</source>
      <translation>È arrivato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It has left</source>
      <translation>È partito</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It is expected at another time</source>
      <translation>È previsto a un'altra ora</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It is cancelled</source>
      <translation>È soppresso</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It is still running</source>
      <translation>È ancora in corso</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>It was not done</source>
      <translation>Non è stato eseguito</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>Until</source>
      <translation>Fino a</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>Correct the log</source>
      <translation>Correggi il registro</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_form.py" />
      <source>&amp;Correct it</source>
      <translation>&amp;Correggi</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Overdue: not confirmed yet</source>
      <translation>Scaduti: non ancora confermati</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Running</source>
      <translation>In corso</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Waiting for new orders</source>
      <translation>In attesa di nuovi ordini</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Next for each crew, terminal and station</source>
      <translation>Prossimi per ogni squadra, terminal e stazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Later</source>
      <translation>Più tardi</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>in {duration}</source>
      <translation>tra {duration}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Orders</source>
      <translation>Ordini</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>Done now</source>
      <translation>Fatto ora</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/order_list.py" />
      <source>As planned</source>
      <translation>Come da piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/outlook.py" />
      <source>does not leave before the plan ends</source>
      <translation>non parte prima della fine del piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/outlook.py" />
      <source>leaves at {time}, {duration} late</source>
      <translation>parte alle {time}, con {duration} di ritardo</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/outlook.py" />
      <source>leaves at {time}; its work at {due} is not confirmed</source>
      <translation>parte alle {time}; il suo lavoro delle {due} non è confermato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/outlook.py" />
      <source>leaves at {time}; no time to spare, on its track by {by}</source>
      <translation>parte alle {time}; nessun margine, sul binario entro le {by}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>New orders, not accepted yet</source>
      <translation>Nuovi ordini, da accettare</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>No order changes.</source>
      <translation>Nessun ordine cambia.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>At risk</source>
      <translation>A rischio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>No departure is at risk.</source>
      <translation>Nessuna partenza è a rischio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Nothing is logged yet.</source>
      <translation>Il registro è ancora vuoto.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Press Plan. The board then shows the orders of the shift.</source>
      <translation>Premere Pianifica. Il quadro mostrerà gli ordini del turno.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>It happened differently…</source>
      <translation>È andata diversamente…</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Not done</source>
      <translation>Non eseguito</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>All overdue as planned</source>
      <translation>Conferma gli scaduti</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Correct…</source>
      <translation>Correggi…</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Remove</source>
      <translation>Rimuovi</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Back in use now</source>
      <translation>Di nuovo in servizio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Space</source>
      <translation>Spazio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Shift+Space</source>
      <translation>Maiusc+Spazio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Enter</source>
      <translation>Invio</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Now follows the clock.</source>
      <translation>Adesso segue l'orologio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>Now is set by hand, and goes back to the clock within ten minutes.</source>
      <translation>Adesso è impostato a mano, e torna all'orologio entro dieci minuti.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>The clock is outside this plan's hours, so set Now by hand.</source>
      <translation>L'orologio è fuori dalle ore di questo piano: impostare Adesso a mano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>{what}: out of use until further notice</source>
      <translation>{what}: fuori servizio fino a nuovo avviso</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/page.py" />
      <source>the end of a closure</source>
      <translation>la fine di un'interruzione</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/recorder.py" />
      <source>Logged: {fact}.</source>
      <translation>Registrato: {fact}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Arrives on track {track}</source>
      <translation>Arriva sul binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Leaves from track {track}</source>
      <translation>Parte dal binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Load on track {track}</source>
      <translation>Carico sul binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Unload on track {track}</source>
      <translation>Scarico sul binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Light: {origin} → {destination}</source>
      <translation>Isolata: {origin} → {destination}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Break</source>
      <translation>Pausa</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>arrived</source>
      <translation>arrivato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>departed</source>
      <translation>partito</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>moved</source>
      <translation>manovrato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>unloaded</source>
      <translation>scaricato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>loaded</source>
      <translation>caricato</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>expected at {time}</source>
      <translation>previsto alle {time}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>{cars} taken out</source>
      <translation>con {cars} in meno</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>{cars} added</source>
      <translation>con {cars} in più</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>running until {time}</source>
      <translation>in corso fino alle {time}</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>Gap for the part still to come: {gap}.</source>
      <translation>Scarto per la parte ancora da fare: {gap}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/board/wording.py" />
      <source>The log will say that {train} stands at {spot}.</source>
      <translation>Il registro dirà che {train} sosta a {spot}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/dialogs.py" />
      <source>{file} exists already.</source>
      <translation>{file} esiste già.</translation>
    </message>
    <message>
      <location filename="../../app/gui/dialogs.py" />
      <source>&amp;Replace</source>
      <translation>&amp;Sostituisci</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>Cu&amp;t</source>
      <translation>&amp;Taglia</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>&amp;Copy</source>
      <translation>&amp;Copia</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>&amp;Paste</source>
      <translation>&amp;Incolla</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>C&amp;lear cells</source>
      <translation>&amp;Svuota celle</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>&amp;Insert rows</source>
      <translation>I&amp;nserisci righe</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>Re&amp;move rows</source>
      <translation>&amp;Elimina righe</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>clearing cells</source>
      <translation>lo svuotamento delle celle</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>pasting</source>
      <translation>l'operazione Incolla</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/grid.py" />
      <source>Title of the column</source>
      <translation>Titolo della colonna</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/model.py" />
      <source>inserting rows</source>
      <translation>l'inserimento di righe</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/model.py" />
      <source>removing rows</source>
      <translation>l'eliminazione di righe</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/model.py" />
      <source>renaming a column</source>
      <translation>la modifica del titolo</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/model.py" />
      <source>the change of {column}</source>
      <translation>la modifica di {column}</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/page.py" />
      <source>Sheets</source>
      <translation>Fogli</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/page.py" />
      <source>Type over a cell to change it, or paste from Excel. Ctrl+Z undoes.</source>
      <translation>Scrivere su una cella per modificarla, o incollare da Excel. Ctrl+Z annulla.</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/settings_form.py" />
      <source>Meaning</source>
      <translation>Significato</translation>
    </message>
    <message>
      <location filename="../../app/gui/editing/table_form.py" />
      <source>Manovra reads this column as part of the timetable.</source>
      <translation>Manovra legge questa colonna come parte dell'orario.</translation>
    </message>
    <message>
      <location filename="../../app/gui/error_reports.py" />
      <source>Something went wrong inside Manovra. Save your work, and restart if the window seems amiss.</source>
      <translation>Qualcosa è andato storto in Manovra. Salva il lavoro e riavvia se la finestra si comporta in modo strano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/error_reports.py" />
      <source>A copy of your unsaved work is kept, and is offered again if Manovra stops.</source>
      <translation>Una copia del lavoro non salvato è conservata e verrà riproposta se Manovra si ferma.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/books.py" />
      <source>{file} stays open for these sheets: {sheets}.</source>
      <translation>{file} resta aperto per questi fogli: {sheets}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>Workbooks and saved work</source>
      <translation>File di dati e lavori salvati</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>All files</source>
      <translation>Tutti i file</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>Open</source>
      <translation>Apri</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>Reloading {file} drops the changes made here.</source>
      <translation>Ricaricando {file} si perdono le modifiche fatte qui.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>Reloading {file} keeps the log, but drops the other changes made here.</source>
      <translation>Ricaricando {file} il registro resta, ma le altre modifiche fatte qui si perdono.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>&amp;Reload</source>
      <translation>&amp;Ricarica</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>my port</source>
      <translation>il mio porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>New workbook</source>
      <translation>Nuovo file Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/opening.py" />
      <source>Excel workbook</source>
      <translation>File Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>{file} has changes that are not saved.</source>
      <translation>{file} ha modifiche non salvate.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>The log is kept on this computer either way, and comes back when you open the file.</source>
      <translation>Il registro resta comunque su questo computer, e ritorna all'apertura del file.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>The latest facts are on no disk, and are lost unless you save.</source>
      <translation>Gli ultimi fatti non sono su alcun disco, e senza salvare si perdono.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>&amp;Save</source>
      <translation>&amp;Salva</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>&amp;Discard the changes</source>
      <translation>S&amp;carta le modifiche</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>The workbook has no changes. To file the plan, use “Save with the plan”.</source>
      <translation>Il file non ha modifiche. Per archiviare il piano, usare “Salva con il piano”.</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Save as a &amp;new workbook…</source>
      <translation>Salva come &amp;nuovo file Excel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Save as a new workbook</source>
      <translation>Salva come nuovo file Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Save with the plan</source>
      <translation>Salva con il piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Manovra work</source>
      <translation>Lavoro di Manovra</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Save &amp;elsewhere…</source>
      <translation>Salva a&amp;ltrove…</translation>
    </message>
    <message>
      <location filename="../../app/gui/files/saving.py" />
      <source>Saved {file}.</source>
      <translation>Salvato {file}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/choosers.py" />
      <source>Columns</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/choosers.py" />
      <source>Where the file does not say</source>
      <translation>Dove il file non lo dice</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/choosers.py" />
      <source>the plan chooses</source>
      <translation>sceglie il piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/choosers.py" />
      <source>Car type</source>
      <translation>Tipo di carro</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Import {file}</source>
      <translation>Importa {file}</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>The mapping is saved under this name, and offered for the next file like this.</source>
      <translation>La mappatura viene salvata con questo nome e proposta per il prossimo file simile.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>none</source>
      <translation>nessuna</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>an arrival or a departure</source>
      <translation>un arrivo o una partenza</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>an arrival and its departure</source>
      <translation>un arrivo e la sua partenza</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>a run from origin to destination</source>
      <translation>una corsa da origine a destinazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>The file as it is</source>
      <translation>Il file così com'è</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Replace only the trains of {company}</source>
      <translation>Sostituire solo i treni di {company}</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Replace the whole timetable</source>
      <translation>Sostituire tutto l'orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Add to the timetable</source>
      <translation>Aggiungere all'orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>What happens to the timetable</source>
      <translation>Che cosa succede all'orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>&amp;Import</source>
      <translation>&amp;Importa</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Save the &amp;mapping as…</source>
      <translation>Salva la &amp;mappatura come…</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>For a colleague, or for the command line</source>
      <translation>Per un collega o per la riga di comando</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Ma&amp;pping</source>
      <translation>Ma&amp;ppatura</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>&amp;Sheet</source>
      <translation>&amp;Foglio</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>&amp;Titles in row</source>
      <translation>&amp;Titoli alla riga</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Each &amp;row is</source>
      <translation>Ogni &amp;riga è</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Mo&amp;ve Start to {start:%Y-%m-%d %H:%M}</source>
      <translation>&amp;Sposta l'Inizio a {start:%Y-%m-%d %H:%M}</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Save the mapping</source>
      <translation>Salva la mappatura</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/dialog.py" />
      <source>Mapping</source>
      <translation>Mappatura</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/importer.py" />
      <source>Timetables</source>
      <translation>Orari</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/importer.py" />
      <source>Import a timetable</source>
      <translation>Importa un orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/importer.py" />
      <source>The clipboard has no rows. Copy them in the mail or the spreadsheet first.</source>
      <translation>Negli appunti non ci sono righe. Copiale prima dalla mail o dal foglio di calcolo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/importer.py" />
      <source>Pasted rows</source>
      <translation>Righe incollate</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/importer.py" />
      <source>the import of {file}</source>
      <translation>l'importazione di {file}</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>Names</source>
      <translation>Nomi</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>Find a name</source>
      <translation>Cerca un nome</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>In the file</source>
      <translation>Nel file</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>Rows</source>
      <translation>Righe</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>Means</source>
      <translation>Significa</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>{count} more: type above to find them.</source>
      <translation>Altri {count}: scrivere sopra per trovarli.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>choose…</source>
      <translation>scegliere…</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/names.py" />
      <source>not in the port</source>
      <translation>fuori dal porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>The trains to import</source>
      <translation>I treni da importare</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Errors and notes</source>
      <translation>Errori e note</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Change</source>
      <translation>Modifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Before</source>
      <translation>Prima</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>After</source>
      <translation>Dopo</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Trains</source>
      <translation>Treni</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>cancelled or gone</source>
      <translation>soppresso o tolto</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>retimed</source>
      <translation>altro orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>added</source>
      <translation>aggiunta</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>other cars or station</source>
      <translation>altri carri o altra stazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Changes: {added} added, {retimed} retimed, {cancelled} cancelled</source>
      <translation>Modifiche: {added} aggiunti, {retimed} con altro orario, {cancelled} soppressi</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>No train is at the port yet. Under Names, say which stations are ours.</source>
      <translation>Nessun treno tocca ancora il porto. In Nomi, indicare quali stazioni sono le nostre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Arrivals: {arrivals}. Departures: {departures}. Not at the port: {left_out}.</source>
      <translation>Arrivi: {arrivals}. Partenze: {departures}. Fuori dal porto: {left_out}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Mend the errors below before you import.</source>
      <translation>Correggi gli errori qui sotto prima di importare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/importing/result_panel.py" />
      <source>Errors: {count}. You can also mend them after importing.</source>
      <translation>Errori: {count}. Si possono correggere anche dopo l'importazione.</translation>
    </message>
    <message>
      <location filename="../../app/gui/jobs.py" />
      <source>What you are doing</source>
      <translation>Attività</translation>
    </message>
    <message>
      <location filename="../../app/gui/jobs.py" />
      <source>Prepare
the day</source>
      <translation>Prepara
il giorno</translation>
    </message>
    <message>
      <location filename="../../app/gui/jobs.py" />
      <source>Run
the shift</source>
      <translation>Gestisci
il turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/jobs.py" />
      <source>Study
the port</source>
      <translation>Studia
il porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Tell</source>
      <translation>Avvisare</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>The crew, terminal or station that it concerns.</source>
      <translation>La squadra, il terminal o la stazione interessata.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Status</source>
      <translation>Stato</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>When the coupling starts.</source>
      <translation>Quando inizia l'aggancio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>The new time. A cancelled order has the time that it had.</source>
      <translation>Il nuovo orario. Un ordine annullato mantiene l'orario che aveva.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Order</source>
      <translation>Ordine</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Where</source>
      <translation>Dove</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Place · track</source>
      <translation>Località · binario</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Changes</source>
      <translation>Variazioni</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/amendments.py" />
      <source>Nothing differs from the plan that the crews hold.</source>
      <translation>Non cambia nulla rispetto al piano che hanno le squadre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>A through run has a number for each link that it crosses.</source>
      <translation>Una corsa diretta ha un numero per ogni collegamento che percorre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>Cars go by their arrival's number until loaded, then by their departure's.</source>
      <translation>I carri portano il numero del treno in arrivo fino al carico, poi quello del treno in partenza.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>{place}, track {track}</source>
      <translation>{place}, binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>Moves</source>
      <translation>Manovre</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>Show light runs</source>
      <translation>Mostra le corse isolate</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>A light run is a locomotive going alone to its next job.</source>
      <translation>In una corsa isolata la locomotiva raggiunge da sola il servizio successivo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>The moves will be listed here once there is a plan.</source>
      <translation>Le manovre compariranno qui quando ci sarà un piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>This plan has no moves.</source>
      <translation>Questo piano non ha manovre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/moves.py" />
      <source>Show light runs and breaks</source>
      <translation>Mostra corse isolate e pause</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/table_page.py" />
      <source>Filter by train, place, …</source>
      <translation>Filtra per treno, località, …</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/table_page.py" />
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/table_page.py" />
      <source>Shows the rows with this text. Separate several texts with commas.</source>
      <translation>Mostra le righe con questo testo. Separare più testi con virgole.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/table_page.py" />
      <source>Showing {shown} of {total}</source>
      <translation>{shown} righe su {total}</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/table_page.py" />
      <source>Nothing matches the filter.</source>
      <translation>Nessuna riga corrisponde al filtro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>The booked time.</source>
      <translation>L'ora in orario.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Latest</source>
      <translation>Aggiornamento</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>When it is expected or planned, or when it really arrived or left.</source>
      <translation>Quando è previsto o pianificato, o quando è davvero arrivato o partito.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Direction</source>
      <translation>Senso</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Station</source>
      <translation>Stazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>The timetable's track, or the one that the plan chose.</source>
      <translation>Il binario previsto dall'orario, o quello scelto dal piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Slack</source>
      <translation>Anticipo</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>How much later a departure could reach its track and still leave on time.</source>
      <translation>Di quanto un treno può tardare a raggiungere il binario e partire comunque in orario.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Risk</source>
      <translation>Rischio</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>An estimate under delays. The Risk tab says what it assumes.</source>
      <translation>Una stima in presenza di ritardi. La scheda Rischio dice quali ipotesi usa.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Terminal</source>
      <translation>Terminal</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Ready/Due</source>
      <translation>Pronto/Scadenza</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>When import cargo is ready to load, or export cargo must be unloaded.</source>
      <translation>Quando la merce import è pronta al carico, o entro quando va scaricata la merce export.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Slot</source>
      <translation>Slot</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>When the terminal's cranes may work the train.</source>
      <translation>Quando le gru del terminal possono lavorare il treno.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>The set that a departure takes, or the departure that takes a set.</source>
      <translation>La muta usata da una partenza, o la partenza che usa una muta.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>left out</source>
      <translation>escluso</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Its time is outside the hours planned.</source>
      <translation>Il suo orario è fuori dalle ore pianificate.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>in the port</source>
      <translation>in porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>cargo late</source>
      <translation>merce in ritardo</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>On its track, loaded and whole, at {time}.</source>
      <translation>Sul suo binario, carico e intero, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>for {train}</source>
      <translation>per il {train}</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>from {train}</source>
      <translation>da {train}</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Manovra chose this pair. Double-click to change it.</source>
      <translation>Abbinamento scelto da Manovra. Fare doppio clic per cambiarlo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>{pair}, fixed</source>
      <translation>{pair}, fisso</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>The timetable's Wagons from gives this pair.</source>
      <translation>Abbinamento indicato in Carri da, nell'orario.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>stay in the port</source>
      <translation>restano in porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>no empty wagons</source>
      <translation>mancano carri vuoti</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>free set</source>
      <translation>muta libera</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Timetable</source>
      <translation>Orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Double-click a train to change it.</source>
      <translation>Doppio clic su un treno per modificarlo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Show trains left out ({count})</source>
      <translation>Mostra i treni esclusi ({count})</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>The timetable will be listed here once the problems are mended.</source>
      <translation>L'orario comparirà qui una volta corretti i problemi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>Drop workbooks here: the network and the timetable, in one file or more.</source>
      <translation>Trascinare qui i file Excel: la rete e l'orario, in uno o più file.</translation>
    </message>
    <message>
      <location filename="../../app/gui/lists/timetable.py" />
      <source>No train runs in the hours planned. Check Start and Hours in Settings.</source>
      <translation>Nessun treno circola nelle ore pianificate. Controllare Inizio e Ore nelle Impostazioni.</translation>
    </message>
    <message>
      <location filename="../../app/gui/manual.py" />
      <source>Manovra's manual</source>
      <translation>Manuale di Manovra</translation>
    </message>
    <message>
      <location filename="../../app/gui/manual.py" />
      <source>Search the manual</source>
      <translation>Cerca nel manuale</translation>
    </message>
    <message>
      <location filename="../../app/gui/manual.py" />
      <source>For dispatchers</source>
      <translation>Per chi pianifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/manual.py" />
      <source>Reference</source>
      <translation>Riferimento</translation>
    </message>
    <message>
      <location filename="../../app/gui/manual.py" />
      <source>For contributors</source>
      <translation>Per chi sviluppa</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/edit.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Modifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/edit.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Annulla</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/edit.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Ripeti</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/edit.py" />
      <source>&amp;Find a train</source>
      <translation>Tr&amp;ova un treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/edit.py" />
      <source>&amp;Next problem or note</source>
      <translation>&amp;Problema o nota seguente</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;File</source>
      <translation>&amp;File</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;New workbook…</source>
      <translation>&amp;Nuovo file Excel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Start from an empty template</source>
      <translation>Parte da un modello vuoto</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Apri…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Open workbooks or saved work</source>
      <translation>Apre file Excel o un lavoro salvato</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Open &amp;recent</source>
      <translation>Apri &amp;recenti</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Open an e&amp;xample</source>
      <translation>Apri un ese&amp;mpio</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>La Spezia, a day</source>
      <translation>La Spezia, una giornata</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>La Spezia, a night</source>
      <translation>La Spezia, una notte</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;Import a timetable…</source>
      <translation>Importa &amp;un orario…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Read a company's own layout</source>
      <translation>Legge un orario nel formato di un'impresa</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Import the rows that you have copied from a mail or a spreadsheet</source>
      <translation>Importa le righe copiate da una mail o da un foglio di calcolo</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Import from the clip&amp;board…</source>
      <translation>Importa da&amp;gli appunti…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Re&amp;load</source>
      <translation>Ri&amp;carica</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Read the open files again</source>
      <translation>Rilegge i file aperti</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Write your changes to the open file</source>
      <translation>Scrive le modifiche nel file aperto</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Save &amp;as a new workbook…</source>
      <translation>Salva come nuovo file E&amp;xcel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Write all the input to one new Excel workbook</source>
      <translation>Scrive tutti i dati in un unico nuovo file Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Save &amp;with the plan…</source>
      <translation>Salva con il p&amp;iano…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Keep the input and its plan in one file, to reopen without planning again</source>
      <translation>Conserva i dati e il piano in un solo file, da riaprire senza ripianificare</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;Export</source>
      <translation>Esp&amp;orta</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>Repor&amp;t…</source>
      <translation>Consuntivo del &amp;lavoro…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>See the work done and the punctuality of a shift, a day or a month</source>
      <translation>Vedere il lavoro svolto e la puntualità di un turno, un giorno o un mese</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Esci</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>The search is still running, and is likely to change this plan.</source>
      <translation>La ricerca è ancora in corso e probabilmente cambierà questo piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/file.py" />
      <source>The plan does not follow your changes yet.</source>
      <translation>Il piano non segue ancora le modifiche.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>&amp;Help</source>
      <translation>&amp;Aiuto</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>&amp;Manual</source>
      <translation>&amp;Manuale</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>&amp;About Manovra</source>
      <translation>&amp;Informazioni su Manovra</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>Shunting plans for the railway of a container port.</source>
      <translation>Piani di manovra per la ferrovia di un porto container.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>The flow model is that of Caballini, Fioribello, Sacone and Siri.</source>
      <translation>Il modello di flusso è quello di Caballini, Fioribello, Sacone e Siri.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>Free software under the MIT licence. Made with Qt, pyqtgraph, Pyomo, HiGHS and openpyxl.</source>
      <translation>Software libero con licenza MIT. Realizzato con Qt, pyqtgraph, Pyomo, HiGHS e openpyxl.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/help.py" />
      <source>About Manovra</source>
      <translation>Informazioni su Manovra</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>within {gap} of the best</source>
      <translation>a meno di {gap} dal migliore</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>proven the best</source>
      <translation>il migliore in assoluto</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>&amp;Planning</source>
      <translation>&amp;Pianificazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Pianifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>Search for the best plan</source>
      <translation>Cerca il piano migliore</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>&amp;Stop</source>
      <translation>&amp;Ferma</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Ferma la ricerca e tiene il miglior piano trovato</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>&amp;Kind of plan</source>
      <translation>&amp;Tipo di piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>Search for up &amp;to</source>
      <translation>&amp;Cerca al massimo per</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>Stop &amp;once the plan is</source>
      <translation>Ferma &amp;quando il piano è</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>&amp;Leave slack for delays</source>
      <translation>Lascia &amp;margine per i ritardi</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/plan.py" />
      <source>Make plans that hold when work overruns, for at most 5% more penalty points</source>
      <translation>Prepara piani che reggono se il lavoro dura di più, con al massimo il 5% di punti di penalità in più</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/toolbar.py" />
      <source>Toolbar</source>
      <translation>Barra degli strumenti</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>&amp;View</source>
      <translation>&amp;Visualizza</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>&amp;Copy as a picture</source>
      <translation>&amp;Copia come immagine</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>&amp;Save as a picture…</source>
      <translation>&amp;Salva come immagine…</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>As the system</source>
      <translation>Come il sistema</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>Light</source>
      <translation>Chiaro</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>Dark</source>
      <translation>Scuro</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>&amp;Theme</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>The picture is on the clipboard.</source>
      <translation>L'immagine è negli appunti.</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>Save as a picture</source>
      <translation>Salva come immagine</translation>
    </message>
    <message>
      <location filename="../../app/gui/menus/view.py" />
      <source>PNG picture</source>
      <translation>Immagine PNG</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/convergence.py" />
      <source>Progress of the search</source>
      <translation>Andamento della ricerca</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/convergence.py" />
      <source>Solid: the best plan's points. Dashed: no plan gets below this. They meet at the end.</source>
      <translation>Linea continua: i punti del miglior piano. Tratteggiata: nessun piano scende sotto. Alla fine si incontrano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>The search was cut short: {reason}</source>
      <translation>La ricerca si è interrotta: {reason}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>Contradicts what has been done: {fault}</source>
      <translation>In contrasto con quanto già eseguito: {fault}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>Remove that pin</source>
      <translation>Togli quel vincolo</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>With your pins, until you accept new orders: {fault}</source>
      <translation>Con i tuoi vincoli, finché non accetti nuovi ordini: {fault}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>Working out why…</source>
      <translation>Ricerca della causa…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>It has a pin, which may be the cause. To find out, remove the pin and replan.</source>
      <translation>Ha un vincolo, che può esserne la causa. Per saperlo, togliere il vincolo e ripianificare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>Do that, and replan</source>
      <translation>Applica e ripianifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings.py" />
      <source>Not done as planned: {what}, {time}.</source>
      <translation>Non eseguito come da piano: {what}, {time}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings_panel.py" />
      <source>Problems and notes</source>
      <translation>Problemi e note</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/findings_panel.py" />
      <source>Notes</source>
      <translation>Note</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/model_choice.py" />
      <source>Orders for the crews</source>
      <translation>Ordini per le squadre</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/model_choice.py" />
      <source>Car counts only, no orders</source>
      <translation>Solo conteggio dei carri</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/model_choice.py" />
      <source>The dispatch model follows each train, and names the track and locomotive of every move.</source>
      <translation>Il modello operativo segue ogni treno e indica binario e locomotiva di ogni manovra.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/model_choice.py" />
      <source>The flow model only counts cars. It shows whether the port can cope, and gives no orders.</source>
      <translation>Il modello di flusso conta soltanto i carri. Mostra se il porto regge, e non dà ordini.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/model_choice.py" />
      <source>Kind of plan</source>
      <translation>Tipo di piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>This is an example.</source>
      <translation>Questo è un esempio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Reopen {file}</source>
      <translation>Riapri {file}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Close</source>
      <translation>Chiudi</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>This is an example: press Plan to try it. For your own port, drop its workbook here.</source>
      <translation>Questo è un esempio: premi Pianifica per provarlo. Per il tuo porto, trascina qui il suo file.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>New workbook…</source>
      <translation>Nuovo file Excel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Manual</source>
      <translation>Manuale</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>{file} was changed by another program.</source>
      <translation>{file} è stato modificato da un altro programma.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Reload</source>
      <translation>Ricarica</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Keep what is shown</source>
      <translation>Tieni questa versione</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Try again now</source>
      <translation>Riprova adesso</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Facts that were not saved may be missing: {file} is damaged, or from a newer Manovra. Check the Log sheet, and then delete that file.</source>
      <translation>Potrebbero mancare dei fatti non salvati: {file} è danneggiato, o di un Manovra più recente. Controllare il foglio Registro, poi eliminare quel file.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Manovra was not closed properly. Your work on {file} was kept at {time:%Y-%m-%d %H:%M}.</source>
      <translation>Manovra non è stato chiuso correttamente. Del lavoro su {file} c'è una copia del {time:%Y-%m-%d %H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Recover</source>
      <translation>Recupera</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/notifier.py" />
      <source>Discard</source>
      <translation>Scarta</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/now_box.py" />
      <source>What began before this time stays as it is. It follows the computer's clock while that is within the hours planned.</source>
      <translation>Ciò che è iniziato prima di quest'ora resta com'è. Segue l'orologio del computer quando questo rientra nelle ore pianificate.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/now_box.py" />
      <source>&amp;Now</source>
      <translation>A&amp;desso</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>&amp;Day and shift</source>
      <translation>&amp;Giorno e turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>&amp;Previous shift</source>
      <translation>Turno &amp;precedente</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>&amp;Next shift</source>
      <translation>Turno &amp;successivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>Next &amp;day</source>
      <translation>&amp;Giorno successivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>The shift &amp;under way now</source>
      <translation>Il turno in &amp;corso</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>&amp;Another start or length…</source>
      <translation>&amp;Altro inizio o altra durata…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>Start from the &amp;Standing sheet instead</source>
      <translation>Parti invece dal &amp;foglio In sosta</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>&amp;Earlier shifts…</source>
      <translation>&amp;Turni precedenti…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>Day and shift</source>
      <translation>Giorno e turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>{period}, and {hours:g} h ahead</source>
      <translation>{period}, e {hours:g} h oltre</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>The hours that the plan covers</source>
      <translation>Le ore coperte dal piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>The input has problems, so Manovra cannot tell which port it is. Mend them first.</source>
      <translation>I dati hanno dei problemi, quindi Manovra non sa di quale porto si tratti. Correggerli prima.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>the start from Standing</source>
      <translation>la partenza dal foglio In sosta</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/period.py" />
      <source>Hours</source>
      <translation>Ore</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>Elapsed</source>
      <translation>Durata</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>How long the search has run, and its limit.</source>
      <translation>Da quanto dura la ricerca, e il suo limite.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>Points, not money: for waiting, moves and lateness in the best plan so far. Fewer is better.</source>
      <translation>Punti, non denaro: per attese, manovre e ritardi del miglior piano finora. Meno sono, meglio è.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>Penalty points ━</source>
      <translation>Punti di penalità ━</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>No plan gets below ╍</source>
      <translation>Nessun piano sotto ╍</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>Manovra has proven this.</source>
      <translation>Manovra lo ha dimostrato.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>Gap</source>
      <translation>Scarto</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>The most that a better plan could save.</source>
      <translation>Quanto potrebbe risparmiare, al massimo, un piano migliore.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>{seconds:.1f} s</source>
      <translation>{seconds:.1f} s</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_panel.py" />
      <source>{seconds:.0f} s of {limit:g} s</source>
      <translation>{seconds:.0f} s su {limit:g} s</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>1 problem in the input.</source>
      <translation>1 problema nei dati.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>{count} problems in the input.</source>
      <translation>{count} problemi nei dati.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Open a workbook to begin.</source>
      <translation>Per cominciare, aprire un file Excel.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The plan is out of date.</source>
      <translation>Il piano non è aggiornato.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>1 train to plan.</source>
      <translation>1 treno da pianificare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>{count} trains to plan.</source>
      <translation>{count} treni da pianificare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Read the warnings first.</source>
      <translation>Leggi prima gli avvisi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Replanning from {time}…</source>
      <translation>Ripianificazione dalle {time}…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Planning…</source>
      <translation>Pianificazione in corso…</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Planning… What you see is only a rough draft.</source>
      <translation>Pianificazione in corso… Questa è solo una bozza.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Best so far: {verdict}</source>
      <translation>Il migliore finora: {verdict}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Nothing changes for the crews.</source>
      <translation>Per le squadre non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>1 change for the crews.</source>
      <translation>1 variazione per le squadre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>{count} changes for the crews.</source>
      <translation>{count} variazioni per le squadre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>1 pin does not hold.</source>
      <translation>1 vincolo non è rispettato.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>{count} pins do not hold.</source>
      <translation>{count} vincoli non sono rispettati.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The search failed before it found a plan.</source>
      <translation>La ricerca è fallita prima di trovare un piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Stopped before a plan was found.</source>
      <translation>Ricerca fermata prima di trovare un piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>This plan replaces the last shift's orders for these hours, so print new sheets.</source>
      <translation>Questo piano sostituisce gli ordini del turno precedente per queste ore: stampa i nuovi fogli.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The moves and diagrams still show the earlier plan.</source>
      <translation>Manovre e grafici mostrano ancora il piano precedente.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>This kind of plan only counts cars. It has no orders for the crews.</source>
      <translation>Questo tipo di piano conta soltanto i carri. Non contiene ordini per le squadre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Click a problem to go to its cell. If a file is missing, drop it here.</source>
      <translation>Un clic su un problema porta alla sua cella. Se manca un file, trascinarlo qui.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The reasons are under Problems and notes.</source>
      <translation>I motivi sono in Problemi e note.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Best so far, which Stop would take: {verdict}</source>
      <translation>Il migliore finora, che Ferma adotterebbe: {verdict}</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Press Plan for a new one. If the work has begun, replan under Run the shift.</source>
      <translation>Premi Pianifica per averne uno nuovo. Se il lavoro è iniziato, ripianifica da Gestisci il turno.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Press Replan from now. What began before {time} stays as it is.</source>
      <translation>Premere Ripianifica da adesso. Ciò che è iniziato prima delle {time} resta com'è.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Press Plan.</source>
      <translation>Premere Pianifica.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Planned on {made:%Y-%m-%d} at {made:%H:%M}.</source>
      <translation>Pianificato il {made:%Y-%m-%d} alle {made:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Search stopped early, so this is only a rough draft. Press Plan to search again.</source>
      <translation>La ricerca è stata fermata presto: questa è solo una bozza. Premere Pianifica per cercare di nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The time was up. A longer search, set in the Planning menu, may do better.</source>
      <translation>Tempo scaduto. Una ricerca più lunga, dal menu Pianificazione, può fare meglio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Search stopped. Press Plan to search again.</source>
      <translation>Ricerca fermata. Premere Pianifica per cercare di nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The search was cut short by a fault. Press Plan to try again.</source>
      <translation>La ricerca si è interrotta per un errore. Premere Pianifica per riprovare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Replanned from {time}.</source>
      <translation>Ripianificato dalle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The search was cut short, so replanning again may do better.</source>
      <translation>La ricerca è stata interrotta: ripianificare di nuovo può dare di meglio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>The crews have been told.</source>
      <translation>Le squadre sono state avvisate.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/status_text.py" />
      <source>Print the amendments from the Changes tab.</source>
      <translation>Stampare le variazioni dalla scheda Variazioni.</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/train_search.py" />
      <source>Find a train</source>
      <translation>Trova un treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/panels/train_search.py" />
      <source>There is no train “{text}”.</source>
      <translation>Non c'è un treno “{text}”.</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Work done and punctuality</source>
      <translation>Lavoro svolto e puntualità</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>A shift</source>
      <translation>Un turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>A day</source>
      <translation>Un giorno</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>A month</source>
      <translation>Un mese</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Between two dates</source>
      <translation>Tra due date</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>&amp;Earlier</source>
      <translation>Pr&amp;ecedente</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>&amp;Later</source>
      <translation>S&amp;uccessivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>&amp;Print…</source>
      <translation>Stam&amp;pa…</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>&amp;Save as PDF…</source>
      <translation>&amp;Salva in PDF…</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>PDF files</source>
      <translation>File PDF</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Save for E&amp;xcel…</source>
      <translation>Salva per E&amp;xcel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Excel workbooks</source>
      <translation>File Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Pe&amp;riod</source>
      <translation>Pe&amp;riodo</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>No plan covers any of this period.</source>
      <translation>Nessun piano copre questo periodo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Until must be after From.</source>
      <translation>La fine deve essere successiva all'inizio.</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Pages: {count}</source>
      <translation>Pagine: {count}</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/dialog.py" />
      <source>Export the report</source>
      <translation>Esporta il consuntivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/source.py" />
      <source>Facts in the log that the plan on show does not have yet: {count}. Replan to count them.</source>
      <translation>Fatti del registro che il piano mostrato non ha ancora: {count}. Ripianificare per contarli.</translation>
    </message>
    <message>
      <location filename="../../app/gui/performance/source.py" />
      <source>Plan from {time}</source>
      <translation>Piano di {time}</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Print a shift or the whole plan</source>
      <translation>Stampa un turno o l'intero piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Print pre&amp;view…</source>
      <translation>An&amp;teprima di stampa…</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>See the pages before printing them</source>
      <translation>Mostra le pagine prima di stamparle</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Export as P&amp;DF…</source>
      <translation>Esporta in P&amp;DF…</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Save the printed pages as a file</source>
      <translation>Salva in un file le pagine da stampare</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Export to &amp;Excel…</source>
      <translation>Esporta in &amp;Excel…</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Save the whole plan as tables</source>
      <translation>Salva l'intero piano in tabelle</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Export moves as &amp;CSV…</source>
      <translation>Esporta le manovre in &amp;CSV…</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Save the move list for another program</source>
      <translation>Salva l'elenco delle manovre per un altro programma</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Print the a&amp;mendments…</source>
      <translation>Stampa le &amp;variazioni…</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Print what differs from the crews' plan</source>
      <translation>Stampa ciò che cambia rispetto al piano delle squadre</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>This plan is out of date: the input has changed since it was made. Press Plan for a new one.</source>
      <translation>Questo piano non è aggiornato: i dati sono cambiati dopo il calcolo. Premere Pianifica per averne uno nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>&amp;Use the old plan</source>
      <translation>&amp;Usa il vecchio piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>&amp;Use it anyway</source>
      <translation>&amp;Usalo comunque</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Changes in other hours are still to be told: {count}.</source>
      <translation>Variazioni di altre ore ancora da comunicare: {count}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>CSV files</source>
      <translation>File CSV</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/actions.py" />
      <source>Export the plan</source>
      <translation>Esporta il piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Print</source>
      <translation>Stampa</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Export as PDF</source>
      <translation>Esporta in PDF</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Print preview</source>
      <translation>Anteprima di stampa</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>&amp;Dispatcher: the shift in up to 3 pages</source>
      <translation>Coor&amp;dinatore: il turno in 3 pagine al massimo</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>C&amp;rews: one sheet each</source>
      <translation>Squad&amp;re: un foglio ciascuna</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>&amp;Terminals: one sheet each</source>
      <translation>&amp;Terminal: un foglio ciascuno</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Sin&amp;gle sections</source>
      <translation>Sezioni sin&amp;gole</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Whole plan</source>
      <translation>Tutto il piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Pages &amp;for</source>
      <translation>Pag&amp;ine per</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>&amp;Hours</source>
      <translation>&amp;Ore</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>P&amp;aper</source>
      <translation>&amp;Carta</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/dialog.py" />
      <source>Tick who gets the pages.</source>
      <translation>Selezionare chi riceve le pagine.</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/printer.py" />
      <source>This computer has no printer.</source>
      <translation>Questo computer non ha una stampante.</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/printer.py" />
      <source>The printer did not take the pages. See that it is on, or export a PDF instead.</source>
      <translation>La stampante non ha accettato le pagine. Controllare che sia accesa, oppure esportare un PDF.</translation>
    </message>
    <message>
      <location filename="../../app/gui/printing/printer.py" />
      <source>The pages were sent to the printer.</source>
      <translation>Le pagine sono state inviate alla stampante.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/annotations.py" />
      <source>Changed: {how}</source>
      <translation>Modificato: {how}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/annotations.py" />
      <source>Pinned: {pin}</source>
      <translation>Vincolo: {pin}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/changes_page.py" />
      <source>After a replan, what differs from the crews' plan is listed here.</source>
      <translation>Dopo una ripianificazione, qui è elencato ciò che cambia rispetto al piano delle squadre.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/context_menus.py" />
      <source>Put on another track…</source>
      <translation>Metti su un altro binario…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/context_menus.py" />
      <source>Start at another time…</source>
      <translation>Inizia a un'altra ora…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/context_menus.py" />
      <source>Unpin</source>
      <translation>Togli il vincolo</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/context_menus.py" />
      <source>Pin as it is</source>
      <translation>Vincola com'è</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/context_menus.py" />
      <source>It was done after all</source>
      <translation>In realtà è stato eseguito</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/controller.py" />
      <source>Leaving soon after {end}, and not loaded in time by this plan: {trains}.</source>
      <translation>In partenza poco dopo le {end}, e non caricati in tempo da questo piano: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/controller.py" />
      <source>Look ahead</source>
      <translation>Guarda avanti</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/controller.py" />
      <source>Leave it to the next shift</source>
      <translation>Lascia al turno successivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>{link}, one track only</source>
      <translation>{link}, un solo binario</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>{terminal}, {count} of its {gangs} gangs</source>
      <translation>{terminal}, {count} delle {gangs} squadre gru</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Close a track</source>
      <translation>Chiudi un binario</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Close a link</source>
      <translation>Chiudi un collegamento</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Link</source>
      <translation>Collegamento</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Stop a terminal's cranes</source>
      <translation>Ferma le gru di un terminal</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Take a locomotive out</source>
      <translation>Ferma una locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>&amp;Take out of use</source>
      <translation>&amp;Metti fuori servizio</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Out of use &amp;from</source>
      <translation>&amp;Fuori servizio dalle</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>&amp;Until further notice</source>
      <translation>Fino a &amp;nuovo avviso</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>&amp;Back in use at</source>
      <translation>Di nuovo in &amp;servizio alle</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>taking {what} out of use</source>
      <translation>la messa fuori servizio di {what}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>The port has none.</source>
      <translation>Il porto non ne ha.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>{what} is out of use from {start}, in later shifts too, until you end that on the board.</source>
      <translation>{what} è fuori servizio dalle {start}, anche nei turni successivi, fino alla revoca dal quadro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>{what} is out of use from {start} to {end}.</source>
      <translation>{what} è fuori servizio dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/closure.py" />
      <source>Work that is under way now is taken to finish: if it will not, mark it as not done.</source>
      <translation>Il lavoro ora in corso si considera portato a termine: altrimenti, segnarlo come non fatto.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/form.py" />
      <source>Back</source>
      <translation>Indietro</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/form.py" />
      <source>It is a regular train, so its row in the workbook loses {weekday}. If you save the workbook, put that day back before next week.</source>
      <translation>È un treno periodico, quindi la sua riga nel file perde il giorno {weekday}. Se si salva il file, rimettere quel giorno prima della prossima settimana.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/form.py" />
      <source>This train comes from the shift before, and has no row in the workbook.</source>
      <translation>Questo treno viene dal turno precedente e non ha una riga nel file.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/pin.py" />
      <source>Change a time or a track</source>
      <translation>Cambia ora o binario</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/pin.py" />
      <source>&amp;Pin it there</source>
      <translation>&amp;Vincola così</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/pin.py" />
      <source>&amp;What</source>
      <translation>&amp;Cosa</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/pin.py" />
      <source>as it suits the plan</source>
      <translation>a scelta del piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>Add a train</source>
      <translation>Aggiungi un treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>&amp;Add the train</source>
      <translation>&amp;Aggiungi il treno</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>any</source>
      <translation>qualsiasi</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>with cargo</source>
      <translation>carico</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>The terminal has given it a &amp;slot</source>
      <translation>Il terminal gli ha assegnato uno &amp;slot</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>Wagons from</source>
      <translation>Carri da</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>Slot from</source>
      <translation>Slot dalle</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>Slot until</source>
      <translation>Slot fino alle</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>the addition of {train}</source>
      <translation>l'aggiunta del {train}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/trains.py" />
      <source>{train} is added to the timetable, with {cars}, {length}.</source>
      <translation>Il {train} viene aggiunto all'orario, con {cars}, {length}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>any set that suits</source>
      <translation>qualsiasi muta adatta</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>no arrival</source>
      <translation>nessun arrivo</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>Change a departure's wagons</source>
      <translation>Cambia i carri di una partenza</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>&amp;Use these wagons</source>
      <translation>&amp;Usa questi carri</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>the change of wagons for {train}</source>
      <translation>il cambio di carri di {train}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>Work on {train} has begun, so its wagons can no longer be changed.</source>
      <translation>Il lavoro su {train} è iniziato, quindi i suoi carri non si possono più cambiare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>The plan chooses a set for {train}.</source>
      <translation>Il piano sceglie una muta per {train}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>No set suits {train}. Add one to Standing, or an empty arrival to Trains.</source>
      <translation>Nessuna muta è adatta a {train}. Aggiungerne una nel foglio In sosta, o un arrivo vuoto nel foglio Treni.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>{train} takes the wagons of {name} in every plan from now on.</source>
      <translation>D'ora in poi {train} usa i carri di {name} in ogni piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>It takes the whole set, so its cars in the timetable become those of {name}.</source>
      <translation>Usa la muta intera, quindi i suoi carri nell'orario diventano quelli di {name}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/dialogs/wagons.py" />
      <source>now for {train}</source>
      <translation>ora per {train}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>Look a&amp;head</source>
      <translation>Guar&amp;da oltre il turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>Plan far enough beyond the shift's end that no later train is made late</source>
      <translation>Pianifica oltre la fine del turno quanto basta per non ritardare i treni successivi</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>As &amp;far as needed (auto)</source>
      <translation>&amp;Quanto serve (auto)</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>A number of &amp;hours…</source>
      <translation>Un numero di &amp;ore…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>&amp;Not at all</source>
      <translation>&amp;Per niente</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/look_ahead_menu.py" />
      <source>Hours to plan beyond the end of the shift</source>
      <translation>Ore da pianificare oltre la fine del turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Replan</source>
      <translation>&amp;Ripianificazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Keep what has been done and the pins, and change as little else as possible</source>
      <translation>Mantiene quanto già eseguito e i vincoli, e cambia il meno possibile</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Replan from now</source>
      <translation>&amp;Ripianifica da adesso</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Give the crews the new orders that are on offer</source>
      <translation>Dare alle squadre i nuovi ordini proposti</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Accept the new orders</source>
      <translation>Accetta i nuovi ordini</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Say how the selected move, crane job or train really went</source>
      <translation>Dire come è andato davvero il movimento, il lavoro di gru o il treno selezionato</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;It happened differently…</source>
      <translation>È a&amp;ndata diversamente…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Delay a train…</source>
      <translation>Ritarda un &amp;treno…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Cancel a train…</source>
      <translation>&amp;Sopprimi un treno…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Add a train…</source>
      <translation>&amp;Aggiungi un treno…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>An extra train has arrived…</source>
      <translation>È arrivato un treno straordinario…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>A train stands somewhere else…</source>
      <translation>Un treno sosta altrove…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>A locomotive is somewhere else…</source>
      <translation>Una locomotiva è altrove…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Wagons were taken out…</source>
      <translation>Carri scartati…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Wagons were added…</source>
      <translation>Carri aggiunti…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Choose the set of wagons that a departure takes</source>
      <translation>Scegliere la muta di carri usata da una partenza</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Change a depart&amp;ure's wagons…</source>
      <translation>Cambia i carri di una parten&amp;za…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Take a &amp;locomotive out…</source>
      <translation>Ferma una &amp;locomotiva…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Close a &amp;track…</source>
      <translation>Chiudi un &amp;binario…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Close a lin&amp;k…</source>
      <translation>Chiudi un &amp;collegamento…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Stop a terminal's cranes…</source>
      <translation>Ferma le &amp;gru di un terminal…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Decide a move's time or a train's track yourself. You can also drag them on Tracks</source>
      <translation>Decide l'ora di una manovra o il binario di un treno. Si possono anche trascinare in Binari</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Chan&amp;ge a time or a track…</source>
      <translation>Cambia &amp;ora o binario…</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>&amp;Pin or unpin the selected move</source>
      <translation>Vincola o libera la &amp;manovra selezionata</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Pin &amp;every move and crane job</source>
      <translation>V&amp;incola ogni manovra e lavoro di gru</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Rem&amp;ove all pins</source>
      <translation>Togli t&amp;utti i vincoli</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>List the next replan's changes against this plan. Printing says so too</source>
      <translation>Elenca le prossime variazioni rispetto a questo piano. Succede anche con la stampa</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>The cre&amp;ws have been told</source>
      <translation>S&amp;quadre avvisate</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>Something else</source>
      <translation>Altro</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>{what} began at {time}, so it can no longer be changed. Select work that is still to come.</source>
      <translation>{what}: è iniziata alle {time} e non si può più cambiare. Seleziona un lavoro ancora da fare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/menu.py" />
      <source>No work on {train} is still to come.</source>
      <translation>Per {train} non resta alcun lavoro da fare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>{train} stands at {place}, track {track}</source>
      <translation>{train} in sosta a {place}, binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>“{pin}” clashes:</source>
      <translation>“{pin}” è in conflitto:</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>“{pin}” breaks no rule.</source>
      <translation>“{pin}” non viola alcuna regola.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>Manovra will try to plan around it.</source>
      <translation>Manovra proverà ad adattare il resto del piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>Orders that change: {count}.</source>
      <translation>Ordini che cambiano: {count}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/pins/wording.py" />
      <source>The timetable will have {train} on track {track}.</source>
      <translation>In orario il {train} passerà al binario {track}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>A new plan starts again from {start}. It keeps neither what has been done nor the pins, and the crews would need new sheets.</source>
      <translation>Un nuovo piano riparte dalle {start}. Non mantiene né quanto già eseguito né i vincoli, e alle squadre servirebbero nuovi fogli.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>The log is kept. Once the new plan is made, its facts are applied to it, and orders from Now are offered.</source>
      <translation>Il registro resta. Fatto il nuovo piano, vi si applicano i fatti registrati e si propongono gli ordini da Adesso in poi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>Plan &amp;afresh</source>
      <translation>Pianifica da &amp;capo</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>the new plan</source>
      <translation>il nuovo piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>the remedy</source>
      <translation>il rimedio</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>the look-ahead</source>
      <translation>l'estensione oltre il turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>The input contradicts what the plan has done before {time}:</source>
      <translation>I dati sono in contrasto con quanto il piano ha eseguito prima delle {time}:</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>… and {count} more.</source>
      <translation>… e altri: {count}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>If it did happen as planned, cancel, and correct the input or the time of Now.</source>
      <translation>Se è avvenuto come da piano, annullare e correggere i dati o l'ora di Adesso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/replanner.py" />
      <source>It did &amp;not happen: replan</source>
      <translation>&amp;Non è avvenuto: ripianifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/wagons_notice.py" />
      <source>Keep empty wagons, and plan again</source>
      <translation>Mantieni i carri vuoti e pianifica di nuovo</translation>
    </message>
    <message>
      <location filename="../../app/gui/replanning/wagons_notice.py" />
      <source>keeping empty wagons</source>
      <translation>il mantenimento dei carri vuoti</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/cells.py" />
      <source>What most often delays it, in order:</source>
      <translation>Che cosa lo ritarda più spesso, nell'ordine:</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/cells.py" />
      <source>{share} on time</source>
      <translation>{share} in orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/cells.py" />
      <source>Any later, and {train} leaves late.</source>
      <translation>Se tarda di più, {train} parte in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>A departure's chance of being on time, or how late an arrival can be.</source>
      <translation>La probabilità che una partenza sia in orario, o quanto può tardare un arrivo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>With replanning</source>
      <translation>Ripianificando</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Its chance if you replan whenever work is held up.</source>
      <translation>La sua probabilità se ripianifichi ogni volta che il lavoro resta bloccato.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>On a bad day</source>
      <translation>In un giorno storto</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>On 1 day in 10 it is at least this late.</source>
      <translation>1 giorno su 10 ha almeno questo ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Why</source>
      <translation>Perché</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>as at a typical port</source>
      <translation>come in un porto tipico</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>on time</source>
      <translation>in orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>as in our log…</source>
      <translation>come nel nostro registro…</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Moves overrun by</source>
      <translation>Le manovre si prolungano di</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Simulate a dispatcher, who replans when work is held up. This takes a few minutes.</source>
      <translation>Simula un coordinatore, che ripianifica quando il lavoro resta bloccato. Richiede qualche minuto.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Try with replanning</source>
      <translation>Prova ripianificando</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Stop</source>
      <translation>Ferma</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>What is finished is kept, to go on later</source>
      <translation>Ciò che è concluso resta, per riprendere più tardi</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Export</source>
      <translation>Esporta</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Once there is a shift plan, this shows how well it holds under delays.</source>
      <translation>Quando c'è un piano di turno, qui vedi quanto regge in presenza di ritardi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Workbooks and plan files</source>
      <translation>File Excel e file di piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>Choose a log</source>
      <translation>Scegli un registro</translation>
    </message>
    <message>
      <location filename="../../app/gui/risk/page.py" />
      <source>{time} late</source>
      <translation>{time} di ritardo</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/changeover.py" />
      <source>The plan has been worked until {worked:%H:%M}. A new one from {start:%H:%M} would give out again the moves that are done.</source>
      <translation>Il piano è stato eseguito fino alle {worked:%H:%M}. Uno nuovo dalle {start:%H:%M} ordinerebbe di nuovo le manovre già fatte.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/changeover.py" />
      <source>&amp;Start at {time:%H:%M}</source>
      <translation>&amp;Inizia alle {time:%H:%M}</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/changeover.py" />
      <source>The plan does not follow the latest changes. Replan first, or the next shift starts from where the old plan leaves the cars.</source>
      <translation>Il piano non segue le ultime modifiche. Prima ripianificare, altrimenti il turno successivo parte da dove il vecchio piano lascia i carri.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/changeover.py" />
      <source>No plan says where the cars are at {start:%Y-%m-%d %H:%M}, so nothing would carry over. To go on from the last plan, plan the hours in between first.</source>
      <translation>Nessun piano dice dove sono i carri il {start:%Y-%m-%d %H:%M}, quindi nulla verrebbe riportato. Per proseguire dall'ultimo piano, pianificare prima le ore intermedie.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/changeover.py" />
      <source>the change of day and shift</source>
      <translation>il cambio di giorno e turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Earlier shifts</source>
      <translation>Turni precedenti</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Day</source>
      <translation>Giorno</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Facts</source>
      <translation>Fatti</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Workbook</source>
      <translation>File Excel</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>A shift reopens as a copy, in a window of its own. The shifts are kept in {folder}</source>
      <translation>Un turno si riapre come copia, in una finestra a parte. I turni sono archiviati in {folder}</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>No shift of this port is kept yet. Each one that you plan will be, in {folder}</source>
      <translation>Nessun turno di questo porto è ancora archiviato. Ogni turno pianificato lo sarà, in {folder}</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>&amp;Reopen</source>
      <translation>&amp;Riapri</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>&amp;Export the plan file…</source>
      <translation>&amp;Esporta il file del piano…</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>&amp;Month</source>
      <translation>&amp;Mese</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>cannot be read</source>
      <translation>illeggibile</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>handed over</source>
      <translation>consegnato</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>not handed over</source>
      <translation>non consegnato</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Export the plan file</source>
      <translation>Esporta il file del piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Plan file</source>
      <translation>File del piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>This shift is not kept among the earlier shifts. {fault}</source>
      <translation>Questo turno non è archiviato tra i turni precedenti. {fault}</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Try again</source>
      <translation>Riprova</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>This is a copy of the shift of {shift}. What you do here leaves the shift under way alone.</source>
      <translation>Questa è una copia del turno del {shift}. Ciò che si fa qui non tocca il turno in corso.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Keep my corrections</source>
      <translation>Archivia le correzioni</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>The shift of {shift} has been worked with another plan, which stays the one that is kept.</source>
      <translation>Il turno del {shift} è stato eseguito con un altro piano, che resta quello archiviato.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/earlier_shifts.py" />
      <source>Keep this plan instead</source>
      <translation>Archivia invece questo piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>Until &amp;further notice</source>
      <translation>Fino a nuovo a&amp;vviso</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>{what}: back in use</source>
      <translation>{what}: di nuovo in servizio</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>Empty set {train}, at first on {spot}: send it out…</source>
      <translation>Muta vuota {train}, all'inizio su {spot}: falla partire…</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>{what} (since {time:%Y-%m-%d %H:%M})</source>
      <translation>{what} (dal {time:%Y-%m-%d %H:%M})</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>Back in use…</source>
      <translation>Di nuovo in servizio…</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>Out of use until further notice: {what}.</source>
      <translation>Fuori servizio fino a nuovo avviso: {what}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/lasting.py" />
      <source>Hide</source>
      <translation>Nascondi</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>This timetable has no trains from {start:%Y-%m-%d %H:%M} on.</source>
      <translation>Questo orario non ha treni dal {start:%Y-%m-%d %H:%M} in poi.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>Open the new day's timetable…</source>
      <translation>Apri l'orario del nuovo giorno…</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>The shift of {shift} has a plan already.</source>
      <translation>Il turno del {shift} ha già un piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>Go on with that shift</source>
      <translation>Riprendi quel turno</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>The last shift was that of {shift}. Go on from it, with the wagons, the locomotives and the closures as it leaves them? Otherwise the plan starts from the Standing sheet.</source>
      <translation>L'ultimo turno è quello del {shift}. Proseguire da lì, con i carri, le locomotive e le interruzioni come li lascia? Altrimenti il piano parte dal foglio In sosta.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>Go on from {start:%Y-%m-%d %H:%M}</source>
      <translation>Prosegui dal {start:%Y-%m-%d %H:%M}</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>the closures</source>
      <translation>le interruzioni</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>Still out of use in the last shift, that of {shift}: {what}.</source>
      <translation>Ancora fuori servizio nell'ultimo turno, quello del {shift}: {what}.</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>Keep out of use</source>
      <translation>Lascia fuori servizio</translation>
    </message>
    <message>
      <location filename="../../app/gui/shifts/offer.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../../app/gui/solving/process.py" />
      <source>The solver ended unexpectedly, perhaps for lack of memory.</source>
      <translation>Il risolutore si è chiuso all'improvviso, forse per mancanza di memoria.</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/offers.py" />
      <source>the replan</source>
      <translation>la ripianificazione</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/offers.py" />
      <source>No plan was found before the search ended.</source>
      <translation>La ricerca è finita senza trovare un piano.</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>the new fact</source>
      <translation>il nuovo fatto</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>the correction of a fact</source>
      <translation>la correzione di un fatto</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>the removal of a fact</source>
      <translation>la rimozione di un fatto</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>The input has errors. Mend them first, or change the row in the Log sheet.</source>
      <translation>I dati hanno errori. Correggerli prima, oppure modificare la riga nel foglio Registro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>That fact is no longer in the log.</source>
      <translation>Quel fatto non è più nel registro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/shift_log.py" />
      <source>Open a workbook first.</source>
      <translation>Aprire prima un file Excel.</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/steering.py" />
      <source>the pin</source>
      <translation>il vincolo</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/steering.py" />
      <source>the pins</source>
      <translation>i vincoli</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/steering.py" />
      <source>the removal of pins</source>
      <translation>la rimozione dei vincoli</translation>
    </message>
    <message>
      <location filename="../../app/gui/state/steering.py" />
      <source>what is not done</source>
      <translation>ciò che non è stato eseguito</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/controller.py" />
      <source>A study needs input with no problems. Open a workbook, or correct them.</source>
      <translation>Uno studio richiede dati senza problemi. Aprire un file Excel, oppure correggerli.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Capacity</source>
      <translation>Capacità</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>How many trains can the port take? Manovra plans many random timetables like yours.</source>
      <translation>Quanti treni può ricevere il porto? Manovra pianifica molti orari casuali simili al vostro.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>What-if, for the capacity</source>
      <translation>Varianti, per la capacità</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>How many more trains would a change bring? Each variant gets the same random timetables.</source>
      <translation>Quanti treni in più porterebbe una modifica? Ogni variante riceve gli stessi orari casuali.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>What-if, for this timetable</source>
      <translation>Varianti, per questo orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>What would a change do for the open timetable? Manovra plans it once for each variant.</source>
      <translation>Che effetto avrebbe una modifica sull'orario aperto? Manovra lo pianifica una volta per ogni variante.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Bottleneck of the capacity</source>
      <translation>Collo di bottiglia della capacità</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>What limits the number of trains? Manovra tries one more of each resource, and ranks them.</source>
      <translation>Che cosa limita il numero di treni? Manovra prova un'unità in più di ogni risorsa e ne fa la graduatoria.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Bottleneck of this timetable</source>
      <translation>Collo di bottiglia di questo orario</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>What makes the open timetable late or dear? Manovra tries one more of each resource.</source>
      <translation>Che cosa causa ritardi o costi nell'orario aperto? Manovra prova un'unità in più di ogni risorsa.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Study</source>
      <translation>Studio</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Variants</source>
      <translation>Varianti</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Add…</source>
      <translation>Aggiungi…</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Add a variant of the port</source>
      <translation>Aggiunge una variante del porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Change…</source>
      <translation>Modifica…</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Each mix in turn</source>
      <translation>Tutte, una alla volta</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Of 10 trains, 4 to 6 arrive; or 7 to 9; or 1 to 3.</source>
      <translation>Su 10 treni ne arrivano da 4 a 6; oppure da 7 a 9; oppure da 1 a 3.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Search for the limit</source>
      <translation>Cerca il limite</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Also under delays</source>
      <translation>Anche con ritardi</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>With 90% of departures on time, under the delays set on the Risk tab</source>
      <translation>Con il 90% delle partenze in orario, con i ritardi impostati nella scheda Rischio</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>this computer</source>
      <translation>questo computer</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>To run on a Dask cluster, its scheduler: tcp://HOST:8786</source>
      <translation>Per usare un cluster Dask, il suo scheduler: tcp://HOST:8786</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Fewest</source>
      <translation>Minimo</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Most</source>
      <translation>Massimo</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>How many random timetables to try, for each mix and number of trains</source>
      <translation>Quanti orari casuali provare, per ogni ripartizione e numero di treni</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>The longest that the search for one plan may take</source>
      <translation>La durata massima della ricerca di un piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>More settings…</source>
      <translation>Altre impostazioni…</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Mix</source>
      <translation>Ripartizione</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Time limit</source>
      <translation>Tempo massimo</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/form.py" />
      <source>Run on</source>
      <translation>Esegui su</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>Run</source>
      <translation>Avvia</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>Go on</source>
      <translation>Riprendi</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>Press Run. You can go on working while the study runs.</source>
      <translation>Premere Avvia. Durante lo studio si può continuare a lavorare.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>These results are for {port} as it was earlier.</source>
      <translation>Questi risultati riguardano {port} com'era prima.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>The study was stopped before its end.</source>
      <translation>Lo studio è stato fermato prima della fine.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/page.py" />
      <source>Export the study</source>
      <translation>Esporta lo studio</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>Random timetables</source>
      <translation>Orari casuali</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>cases of 10</source>
      <translation>casi su 10</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>Each arrival is unloaded within</source>
      <translation>Ogni arrivo è scaricato entro</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>The capacity must hold in</source>
      <translation>La capacità deve valere in</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>Seed (another gives other timetables)</source>
      <translation>Seme (un altro dà altri orari)</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/settings_dialog.py" />
      <source>Cars that stand in the port at the start:</source>
      <translation>Carri in sosta nel porto all'inizio:</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>Samples</source>
      <translation>Campioni</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>Open the plan</source>
      <translation>Apri il piano</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>Show this timetable and its plan in a new window</source>
      <translation>Mostra questo orario e il suo piano in una nuova finestra</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>Results</source>
      <translation>Risultati</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>{trains} trains, no. {sample}</source>
      <translation>{trains} treni, n. {sample}</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/table_view.py" />
      <source>Not planned yet</source>
      <translation>Non ancora pianificato</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>What changes</source>
      <translation>Che cosa cambia</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>New value</source>
      <translation>Nuovo valore</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>All car types</source>
      <translation>Tutti i tipi di carro</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>All trains</source>
      <translation>Tutti i treni</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>cars/h</source>
      <translation>carri/h</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>cars more</source>
      <translation>carri in più</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>more a day</source>
      <translation>in più al giorno</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>h more</source>
      <translation>h in più</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>now {value}</source>
      <translation>ora {value}</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>A name, such as “Second crane”. Blank names it after its changes.</source>
      <translation>Un nome, come “Seconda gru”. Se è vuoto, prende il nome dalle modifiche.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>Add a change</source>
      <translation>Aggiungi una modifica</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/variant_dialog.py" />
      <source>Two variants are called “{name}”. Rename one.</source>
      <translation>Due varianti si chiamano “{name}”. Rinominarne una.</translation>
    </message>
    <message>
      <location filename="../../app/gui/studies/worker.py" />
      <source>The study ended in a fault: {reason}</source>
      <translation>Lo studio è terminato con un errore: {reason}</translation>
    </message>
    <message>
      <location filename="../../app/gui/tabs.py" />
      <source>Studies</source>
      <translation>Studi</translation>
    </message>
    <message>
      <location filename="../../app/gui/tabs.py" />
      <source>Board</source>
      <translation>Quadro</translation>
    </message>
    <message>
      <location filename="../../app/gui/tabs.py" />
      <source>Edit the input</source>
      <translation>Modifica i dati</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/canvas.py" />
      <source>Zoom in</source>
      <translation>Ingrandisci</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/canvas.py" />
      <source>The + key, or Ctrl and the mouse wheel</source>
      <translation>Il tasto +, oppure Ctrl e la rotella del mouse</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/canvas.py" />
      <source>Zoom out</source>
      <translation>Riduci</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/canvas.py" />
      <source>The - key, or Ctrl and the mouse wheel</source>
      <translation>Il tasto -, oppure Ctrl e la rotella del mouse</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/canvas.py" />
      <source>The Home key. To pan, drag or use the arrow keys.</source>
      <translation>Il tasto Home. Per spostarsi, trascinare o usare le frecce.</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/network_page.py" />
      <source>Drag, or use the arrow keys, to see what stands and moves at another time.</source>
      <translation>Trascinare, o usare le frecce, per vedere soste e manovre in un altro momento.</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/network_page.py" />
      <source>Whole port</source>
      <translation>Tutto il porto</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>Tracks</source>
      <translation>Binari</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>Show idle tracks and parked cars</source>
      <translation>Mostra binari inutilizzati e carri in ricovero</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>Cars at each place</source>
      <translation>Carri in ogni località</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>In metres, against track length</source>
      <translation>In metri, rispetto alla lunghezza dei binari</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>Network</source>
      <translation>Rete</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>Open a workbook to see its port here.</source>
      <translation>Aprire un file Excel per vederne qui il porto.</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>There is no plan to show yet. Press Plan to make one.</source>
      <translation>Non c'è ancora un piano da mostrare. Premere Pianifica per calcolarlo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/views/plan_views.py" />
      <source>This plan breaks the rules, so it is not shown. Press Plan to make a new one.</source>
      <translation>Questo piano viola le regole e non viene mostrato. Premere Pianifica per calcolarne uno nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/gui/window.py" />
      <source>{file}, with unsaved changes</source>
      <translation>{file}, con modifiche non salvate</translation>
    </message>
    <message>
      <location filename="../../app/gui/window.py" />
      <source>This example is a reconstruction of La Spezia, not the port's own data.</source>
      <translation>Questo esempio è una ricostruzione della Spezia: non sono i dati reali del porto.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>This sheet has the same columns as “{sheet}”, but is not read.</source>
      <translation>Questo foglio ha le stesse colonne di “{sheet}”, ma non viene letto.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>If it is the one that counts, choose it as the mapping's sheet.</source>
      <translation>Se è quello valido, sceglilo come foglio della mappatura.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>The mapping has no column for: {names}.</source>
      <translation>La mappatura non ha una colonna per: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>Choose which of the file's columns that is.</source>
      <translation>Scegliere la colonna corrispondente del file.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>The column {title} is missing.</source>
      <translation>Manca la colonna {title}.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>Did you mean “{name}”?</source>
      <translation>Forse si intendeva “{name}”?</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>Check that the mapping is the one for this file.</source>
      <translation>Controllare che la mappatura sia quella di questo file.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>The mapping does not say how many cars a train has.</source>
      <translation>La mappatura non dice quanti carri ha un treno.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>Choose a column for Cars, or give a default.</source>
      <translation>Scegliere una colonna per Carri, o indicare un valore predefinito.</translation>
    </message>
    <message>
      <location filename="../../app/importing/applying.py" />
      <source>The mapping's car type “{name}” is not in the [Car types] sheet.</source>
      <translation>Il tipo di carro “{name}” della mappatura non è nel foglio [Car types].</translation>
    </message>
    <message>
      <location filename="../../app/importing/calls.py" />
      <source>“{name}” is taken to be outside the port. Did you mean “{meant}”?</source>
      <translation>“{name}” è considerato fuori dal porto. Intendevi “{meant}”?</translation>
    </message>
    <message>
      <location filename="../../app/importing/calls.py" />
      <source>Say in the mapping whether it is that station or not in the port.</source>
      <translation>Indica nella mappatura se è quella stazione o se non è nel porto.</translation>
    </message>
    <message>
      <location filename="../../app/importing/calls.py" />
      <source>This run both starts and ends in the port, and is left out.</source>
      <translation>Questa corsa inizia e finisce nel porto, ed è esclusa.</translation>
    </message>
    <message>
      <location filename="../../app/importing/calls.py" />
      <source>This run is left out, since its {column} is not known.</source>
      <translation>Questa corsa è esclusa, perché manca il dato {column}.</translation>
    </message>
    <message>
      <location filename="../../app/importing/calls.py" />
      <source>Fill it in if the train calls at the port.</source>
      <translation>Compilarlo se il treno tocca il porto.</translation>
    </message>
    <message>
      <location filename="../../app/importing/loading.py" />
      <source>Check the station names in the mapping.</source>
      <translation>Controllare i nomi delle stazioni nella mappatura.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Origin</source>
      <translation>Origine</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Destination</source>
      <translation>Destinazione</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Departure date</source>
      <translation>Data di partenza</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Departure time</source>
      <translation>Ora di partenza</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Arrival date</source>
      <translation>Data di arrivo</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Arrival time</source>
      <translation>Ora di arrivo</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Days</source>
      <translation>Giorni</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Ready</source>
      <translation>Pronto</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Due</source>
      <translation>Scadenza</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Departing train</source>
      <translation>Treno in partenza</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Length (m)</source>
      <translation>Lunghezza (m)</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Wagon number</source>
      <translation>Matricola del carro</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Valid from</source>
      <translation>Valido dal</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Valid until</source>
      <translation>Valido fino al</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Valid</source>
      <translation>Validità</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Except</source>
      <translation>Eccetto</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping.py" />
      <source>Also on</source>
      <translation>Anche il</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>Save the mapping again from the Import dialog.</source>
      <translation>Salvare di nuovo la mappatura dalla finestra Importa.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>The mapping cannot be read from line {line} on.</source>
      <translation>La mappatura non è leggibile dalla riga {line} in poi.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>The file is not a mapping.</source>
      <translation>Il file non è una mappatura.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>The mapping was written by a newer Manovra.</source>
      <translation>La mappatura è stata scritta da una versione più recente di Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>Update Manovra.</source>
      <translation>Aggiornare Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>The mapping's “{key}” has a value that it cannot take.</source>
      <translation>Nella mappatura, “{key}” ha un valore non ammesso.</translation>
    </message>
    <message>
      <location filename="../../app/importing/mapping_file.py" />
      <source>“{word}” has no meaning in this mapping.</source>
      <translation>“{word}” non ha significato in questa mappatura.</translation>
    </message>
    <message>
      <location filename="../../app/importing/source_table.py" />
      <source>The file is empty.</source>
      <translation>Il file è vuoto.</translation>
    </message>
    <message>
      <location filename="../../app/importing/source_table.py" />
      <source>Save or copy it again.</source>
      <translation>Salvarlo o copiarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/performance/exports.py" />
      <source>Report made {time}</source>
      <translation>Consuntivo del {time}</translation>
    </message>
    <message>
      <location filename="../../app/performance/exports.py" />
      <source>Summary</source>
      <translation>Riepilogo</translation>
    </message>
    <message>
      <location filename="../../app/performance/exports.py" />
      <source>How it is counted</source>
      <translation>Come si conta</translation>
    </message>
    <message>
      <location filename="../../app/performance/exports.py" />
      <source>{file} is one of the plans. Choose another name.</source>
      <translation>{file} è uno dei piani. Scegliere un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Period: {hours}</source>
      <translation>Periodo: {hours}</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>{kind}: moves {moves}, wagons moved {wagons}, arrivals on time {arrived} of {arrivals}, departures on time {left} of {departures}.</source>
      <translation>{kind}: manovre {moves}, carri movimentati {wagons}, arrivi in orario {arrived} su {arrivals}, partenze in orario {left} su {departures}.</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Moves for each company</source>
      <translation>Manovre per impresa</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Early trains</source>
      <translation>Treni in anticipo</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Trains on time</source>
      <translation>Treni in orario</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Late trains</source>
      <translation>Treni in ritardo</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Missed trains</source>
      <translation>Treni non effettuati</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Cancelled trains</source>
      <translation>Treni soppressi</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Minutes that trains were late, by cause</source>
      <translation>Minuti di ritardo dei treni, per causa</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Locomotive hours</source>
      <translation>Ore di locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Moves on each day</source>
      <translation>Manovre per giorno</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Confirmed means that the log says it happened. Everything else is totalled as planned only, even if its time has passed or it can be inferred from a later fact.</source>
      <translation>Confermato significa che risulta dal registro. Tutto il resto è sommato come solo pianificato, anche se la sua ora è passata o si può dedurre da un fatto successivo.</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>A train is on time within {minutes} minutes of its booked time, either way. A missed train counts as not on time, and cancelled and extra trains are left out of the share.</source>
      <translation>Un treno è in orario entro {minutes} minuti dall'ora programmata, in più o in meno. Un treno non effettuato conta come non in orario; i soppressi e gli straordinari sono esclusi dalla percentuale.</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>A through run, in which one locomotive takes the same wagons on without a stop, is one move. A half that is moved alone is a move too. Light runs are not moves. A wagon counts in each of its moves, and a move with the wagons of two companies counts for both.</source>
      <translation>Una corsa diretta, in cui una locomotiva prosegue con gli stessi carri senza sosta, è una sola manovra. Anche una metà spostata da sola è una manovra. Le corse isolate non sono manovre. Un carro conta in ciascuna delle sue manovre, e una manovra con carri di due imprese conta per entrambe.</translation>
    </message>
    <message>
      <location filename="../../app/performance/findings.py" />
      <source>Work belongs to the period in which it began, and a train to the one in which it was booked. Of several plans for the same hours, the latest counts.</source>
      <translation>Un lavoro appartiene al periodo in cui è iniziato, e un treno a quello in cui era programmato. Tra più piani per le stesse ore conta l'ultimo.</translation>
    </message>
    <message>
      <location filename="../../app/performance/report.py" />
      <source>Nothing in these plans was confirmed in the log, so this report shows only what was planned.</source>
      <translation>Nulla di questi piani è confermato nel registro, quindi il consuntivo mostra solo quanto era pianificato.</translation>
    </message>
    <message>
      <location filename="../../app/performance/report.py" />
      <source>No plan covers these hours, so their work is not counted: {hours}.</source>
      <translation>Nessun piano copre queste ore, quindi il loro lavoro non è contato: {hours}.</translation>
    </message>
    <message>
      <location filename="../../app/performance/report.py" />
      <source>These plans do not record companies, cancelled trains or coupling, and a train that was retimed in them counts as booked at its new time: {files}. Their wagons go to the company that another plan names for the car type, if one does.</source>
      <translation>Questi piani non riportano imprese, treni soppressi né aggancio, e un treno a cui è stata cambiata l'ora conta come programmato all'ora nuova: {files}. I loro carri vanno all'impresa che un altro piano indica per quel tipo di carro, se c'è.</translation>
    </message>
    <message>
      <location filename="../../app/performance/report.py" />
      <source>These plans do not state their hours, so each counts from its first entry to its last: {files}.</source>
      <translation>Questi piani non indicano le loro ore, quindi ciascuno conta dalla prima voce all'ultima: {files}.</translation>
    </message>
    <message>
      <location filename="../../app/performance/report.py" />
      <source>and {count} more</source>
      <translation>e ancora {count}</translation>
    </message>
    <message>
      <location filename="../../app/performance/shifts.py" />
      <source>{file} is a flow plan, which follows no train. A report needs dispatch plans.</source>
      <translation>{file} è un piano di flusso, che non segue i singoli treni. Per un consuntivo servono piani operativi.</translation>
    </message>
    <message>
      <location filename="../../app/performance/shifts.py" />
      <source>{file} holds no plan. Leave it out of the report.</source>
      <translation>{file} non contiene un piano. Escluderlo dal consuntivo.</translation>
    </message>
    <message>
      <location filename="../../app/performance/shifts.py" />
      <source>{file} has times that cannot be right. Save the plan again, or leave it out.</source>
      <translation>{file} contiene orari impossibili. Salvare di nuovo il piano, o escluderlo.</translation>
    </message>
    <message>
      <location filename="../../app/performance/shifts.py" />
      <source>{file} and {other} are different plans from {time}, and neither is the later. Only {file} is counted: leave it out if the other was worked.</source>
      <translation>{file} e {other} sono piani diversi con inizio {time}, e nessuno dei due è il più recente. Conta solo {file}: escluderlo se è stato eseguito l'altro.</translation>
    </message>
    <message>
      <location filename="../../app/performance/shifts.py" />
      <source>{file} has confirmed work after {time}, when {other} takes over. From then on, only the work of {other} is counted.</source>
      <translation>{file} ha lavoro confermato dopo {time}, quando subentra {other}. Da allora conta solo il lavoro di {other}.</translation>
    </message>
    <message>
      <location filename="../../app/performance/sources.py" />
      <source>{name} holds no plan file. Check the name.</source>
      <translation>In {name} non c'è alcun file di piano. Controllare il nome.</translation>
    </message>
    <message>
      <location filename="../../app/performance/sources.py" />
      <source>There is no plan to report on. Give plan files that were written with --json.</source>
      <translation>Non c'è alcun piano per il consuntivo. Indicare file di piani scritti con --json.</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>inferred</source>
      <translation>dedotto</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>planned only</source>
      <translation>solo pianificato</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Not recorded</source>
      <translation>Non registrata</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>No cause given</source>
      <translation>Causa non indicata</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>All companies</source>
      <translation>Tutte le imprese</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Company</source>
      <translation>Impresa</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Wagons moved</source>
      <translation>Carri movimentati</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Wagons in</source>
      <translation>Carri arrivati</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Wagons out</source>
      <translation>Carri partiti</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Companies</source>
      <translation>Imprese</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>On time (%)</source>
      <translation>In orario (%)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Punctuality</source>
      <translation>Puntualità</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Extra trains</source>
      <translation>Treni straordinari</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Arrivals (min)</source>
      <translation>Arrivi (min)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Departures (min)</source>
      <translation>Partenze (min)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Moves and cranes (min)</source>
      <translation>Manovre e gru (min)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Delays by cause</source>
      <translation>Ritardi per causa</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Arrival to departure</source>
      <translation>Dall'arrivo alla partenza</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Arrival to end of unloading</source>
      <translation>Dall'arrivo a fine scarico</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Start of loading to departure</source>
      <translation>Da inizio carico alla partenza</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Dwell</source>
      <translation>Permanenza</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Mean (h)</source>
      <translation>Media (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Median (h)</source>
      <translation>Mediana (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Longest (h)</source>
      <translation>Massima (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>with a crew</source>
      <translation>con squadra</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>With wagons (h)</source>
      <translation>Con carri (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Coupling (h)</source>
      <translation>Aggancio (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Light (h)</source>
      <translation>Isolata (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Total (h)</source>
      <translation>Totale (h)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Delay (min)</source>
      <translation>Ritardo (min)</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Day by day</source>
      <translation>Giorno per giorno</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Booked</source>
      <translation>Ora programmata</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Actual</source>
      <translation>Ora effettiva</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Planned for</source>
      <translation>Ora pianificata</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Booked and actual times</source>
      <translation>Orari programmati ed effettivi</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Minutes</source>
      <translation>Minuti</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Dwell by train</source>
      <translation>Permanenza per treno</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Plans counted</source>
      <translation>Piani contati</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Plan</source>
      <translation>Piano</translation>
    </message>
    <message>
      <location filename="../../app/performance/tables.py" />
      <source>Move numbers</source>
      <translation>Numeri delle manovre</translation>
    </message>
    <message>
      <location filename="../../app/reports/move_csv.py" />
      <source>Warning</source>
      <translation>Avviso</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Amendments after a replan</source>
      <translation>Variazioni dopo la ripianificazione</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Shift plan for the dispatcher</source>
      <translation>Piano del turno per il coordinatore</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Move list</source>
      <translation>Elenco delle manovre</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Duty sheets for the locomotives</source>
      <translation>Fogli di servizio delle locomotive</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Work lists for the terminals</source>
      <translation>Liste di lavoro dei terminal</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Arrivals and departures</source>
      <translation>Arrivi e partenze</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Track occupancy</source>
      <translation>Occupazione dei binari</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Locomotives and cranes</source>
      <translation>Locomotive e gru</translation>
    </message>
    <message>
      <location filename="../../app/reports/options.py" />
      <source>Handover</source>
      <translation>Consegne</translation>
    </message>
    <message>
      <location filename="../../app/reports/paper/output.py" />
      <source>Could not write {file}. This computer has no fonts: install some, such as Liberation Sans.</source>
      <translation>Impossibile scrivere {file}. Questo computer non ha caratteri: installarne, ad esempio Liberation Sans.</translation>
    </message>
    <message>
      <location filename="../../app/reports/paper/paginator.py" />
      <source>{title} (continued)</source>
      <translation>{title} (segue)</translation>
    </message>
    <message>
      <location filename="../../app/reports/paper/paginator.py" />
      <source>Page {number} of {count}</source>
      <translation>Pagina {number} di {count}</translation>
    </message>
    <message>
      <location filename="../../app/reports/periods.py" />
      <source>Shift: {hours}</source>
      <translation>Turno: {hours}</translation>
    </message>
    <message>
      <location filename="../../app/reports/periods.py" />
      <source>Whole plan: {hours}</source>
      <translation>Tutto il piano: {hours}</translation>
    </message>
    <message>
      <location filename="../../app/reports/plan_version.py" />
      <source>Plan {code}, made {time}</source>
      <translation>Piano {code}, calcolato {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/plan_version.py" />
      <source>OUT OF DATE: the input has changed since this plan was made.</source>
      <translation>NON AGGIORNATO: i dati sono cambiati dopo il calcolo di questo piano.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/__init__.py" />
      <source>The chosen sections have nothing to list for these hours.</source>
      <translation>Le sezioni scelte non hanno nulla da elencare per queste ore.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/__init__.py" />
      <source>Shunting plan</source>
      <translation>Piano di manovra</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>This plan replaces plan {code}. Whatever is not listed here stays as it was.</source>
      <translation>Questo piano sostituisce il piano {code}. Ciò che non è elencato qui resta invariato.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>This plan replaces plan {code}. Nothing changes in these hours.</source>
      <translation>Questo piano sostituisce il piano {code}. In queste ore non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Changes in other hours, which are not printed here: {count}. Print the whole plan for them.</source>
      <translation>Variazioni in altre ore, qui non stampate: {count}. Per averle, stampare l'intero piano.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Taken as not done</source>
      <translation>Considerato non eseguito</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>What</source>
      <translation>Cosa</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Amendments: {recipient}</source>
      <translation>Variazioni: {recipient}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>First change</source>
      <translation>Prima variazione</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>New and changed orders</source>
      <translation>Ordini nuovi e modificati</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Cancelled orders</source>
      <translation>Ordini annullati</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Who must be told</source>
      <translation>Chi va avvisato</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Was at</source>
      <translation>Era alle</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/amendments.py" />
      <source>Cancelled orders: do not carry these out</source>
      <translation>Ordini annullati: non eseguirli</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>Duty sheet: {locomotive}</source>
      <translation>Foglio di servizio: {locomotive}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>No work is planned.</source>
      <translation>Non è pianificato alcun lavoro.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>The work from {time} on is in the next plan.</source>
      <translation>Il lavoro dalle {time} in poi è nel prossimo piano.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>On duty {hours}.</source>
      <translation>In servizio: {hours}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>Base: {place}.</source>
      <translation>Base: {place}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>Break: {when}.</source>
      <translation>Pausa: {when}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>{duration} between {first} and {last}, not in this plan</source>
      <translation>{duration} tra le {first} e le {last}, non in questo piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>At first the locomotive is on its way to {place}.</source>
      <translation>All'inizio la locomotiva è in viaggio verso {place}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>The locomotive starts at {place}.</source>
      <translation>La locomotiva prende servizio a {place}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/crews.py" />
      <source>Split or join</source>
      <translation>Taglio o unione</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/dispatcher.py" />
      <source>This plan replaces plan {code}.</source>
      <translation>Questo piano sostituisce il piano {code}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Handover at {time}</source>
      <translation>Passaggio di consegne: {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Next</source>
      <translation>In seguito</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>On the tracks</source>
      <translation>Sui binari</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>No cars stand in the port.</source>
      <translation>In porto non sosta alcun carro.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Unloaded wagons that the plan does not follow</source>
      <translation>Carri scaricati che il piano non segue</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>The plan takes their tracks for free. Check where these wagons are.</source>
      <translation>Il piano considera liberi i loro binari. Verificare dove sono questi carri.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>To list them, print the single section Handover.</source>
      <translation>Per elencarli, stampare la sezione singola Consegne.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Unloaded at</source>
      <translation>Scaricati alle</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>move {number}</source>
      <translation>manovra {number}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>the train is cancelled</source>
      <translation>il treno è soppresso</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>no departure yet</source>
      <translation>ancora senza partenza</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>has missed its departure</source>
      <translation>ha mancato la partenza</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>{time}: leaves as {train}</source>
      <translation>{time}: parte come {train}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Still going on</source>
      <translation>Ancora in corso</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>held outside</source>
      <translation>trattenuto fuori</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>departure overdue</source>
      <translation>partenza in ritardo</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>closure</source>
      <translation>interruzione</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>not used by this plan</source>
      <translation>non usata da questo piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>on its way to {place}</source>
      <translation>in viaggio verso {place}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Next job</source>
      <translation>Prossimo servizio</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>Crew</source>
      <translation>Squadra</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>from {time}</source>
      <translation>dalle {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>until {time}</source>
      <translation>fino alle {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>had</source>
      <translation>fatta</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>under way</source>
      <translation>in corso</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/handover.py" />
      <source>not yet had</source>
      <translation>da fare</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/moves.py" />
      <source>No move starts in these hours.</source>
      <translation>In queste ore non inizia alcuna manovra.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/moves.py" />
      <source>via {places}</source>
      <translation>via {places}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Job</source>
      <translation>Lavoro</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Car types</source>
      <translation>Tipi di carro</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Planned for {count} crane gangs.</source>
      <translation>Pianificato per {count} squadre gru.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Work list: {terminal}</source>
      <translation>Lista di lavoro: {terminal}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>1 gang</source>
      <translation>1 squadra</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>of {count}</source>
      <translation>su {count}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>cargo due {time}</source>
      <translation>merce attesa entro le {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>fetched at {time}</source>
      <translation>ritiro alle {time}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Checks start</source>
      <translation>Inizio verifiche</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>Arrivals and departures: {station}</source>
      <translation>Arrivi e partenze: {station}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/places.py" />
      <source>before the plan</source>
      <translation>prima del piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Late and missed trains</source>
      <translation>Treni in ritardo e non effettuati</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>The port makes no train late.</source>
      <translation>Il porto non causa ritardi ad alcun treno.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>None: every train of the plan is on time.</source>
      <translation>Nessuno: tutti i treni del piano sono in orario.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Other trains that do not run as booked</source>
      <translation>Altri treni che non circolano come da orario</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Warnings</source>
      <translation>Avvisi</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Trains to watch</source>
      <translation>Treni da tenere d'occhio</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Closures</source>
      <translation>Interruzioni</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Light runs</source>
      <translation>Corse isolate</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Cars to unload</source>
      <translation>Carri da scaricare</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Cars to load</source>
      <translation>Carri da caricare</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Work that starts in these hours</source>
      <translation>Lavoro che inizia in queste ore</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>no work</source>
      <translation>nessun servizio</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>First job</source>
      <translation>Primo servizio</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>On duty</source>
      <translation>In servizio</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Crews</source>
      <translation>Squadre</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>the planner</source>
      <translation>pianificatore</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Departure</source>
      <translation>Partenza</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Set of wagons</source>
      <translation>Muta</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>They arrive</source>
      <translation>Arrivano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Cars booked</source>
      <translation>Carri prenotati</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Departures and their wagons</source>
      <translation>Le partenze e i loro carri</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Chosen by</source>
      <translation>Scelti da</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>The whole plan</source>
      <translation>L'intero piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>This plan is from the flow model: it counts cars, and follows no train or locomotive.</source>
      <translation>Questo piano viene dal modello di flusso: conta i carri e non segue né treni né locomotive.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/summary.py" />
      <source>Manovra is a planning aid. This plan gives no authority to move.</source>
      <translation>Manovra è un ausilio alla pianificazione. Questo piano non costituisce autorizzazione al movimento.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/writer.py" />
      <source>{what}: out of service from {start} until {end}.</source>
      <translation>{what}: fuori servizio dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/writer.py" />
      <source>track {track}</source>
      <translation>binario {track}</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/writer.py" />
      <source>Actual start</source>
      <translation>Inizio reale</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/writer.py" />
      <source>Actual end</source>
      <translation>Fine reale</translation>
    </message>
    <message>
      <location filename="../../app/reports/sections/writer.py" />
      <source>Ticked work is confirmed by the log, and has its real times. ≈ marks an estimate.</source>
      <translation>Il lavoro spuntato è confermato dal registro e ha gli orari reali. ≈ indica una stima.</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>From track</source>
      <translation>Dal binario</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>To track</source>
      <translation>Al binario</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Gangs</source>
      <translation>Squadre gru</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>some cars</source>
      <translation>alcuni carri</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Terminal work</source>
      <translation>Lavoro dei terminal</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>For</source>
      <translation>Per</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Amendments</source>
      <translation>Variazioni</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Planned</source>
      <translation>Pianificato</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Late (min)</source>
      <translation>Ritardo (min)</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Slack (min)</source>
      <translation>Anticipo (min)</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Locomotive duties</source>
      <translation>Servizi delle locomotive</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Crane jobs</source>
      <translation>Lavori delle gru</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Track stays</source>
      <translation>Soste sui binari</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Buffers</source>
      <translation>Giacenze</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Term</source>
      <translation>Voce</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Total</source>
      <translation>Totale</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Port</source>
      <translation>Porto</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Plan code</source>
      <translation>Codice del piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Made</source>
      <translation>Calcolato</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Model</source>
      <translation>Modello</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Look-ahead</source>
      <translation>Estensione oltre il turno</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Wagons</source>
      <translation>Carri</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Replaces plan</source>
      <translation>Sostituisce il piano</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Missed</source>
      <translation>Non effettuati</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Late</source>
      <translation>In ritardo</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Not as booked</source>
      <translation>Non come da orario</translation>
    </message>
    <message>
      <location filename="../../app/reports/sheets.py" />
      <source>Value</source>
      <translation>Valore</translation>
    </message>
    <message>
      <location filename="../../app/reports/splits.py" />
      <source>split, then join</source>
      <translation>taglio, poi unione</translation>
    </message>
    <message>
      <location filename="../../app/reports/splits.py" />
      <source>split first</source>
      <translation>prima il taglio</translation>
    </message>
    <message>
      <location filename="../../app/reports/splits.py" />
      <source>join at the end</source>
      <translation>unione alla fine</translation>
    </message>
    <message>
      <location filename="../../app/stress/exports.py" />
      <source>Study made {time}</source>
      <translation>Studio eseguito {time}</translation>
    </message>
    <message>
      <location filename="../../app/stress/exports.py" />
      <source>How it was studied</source>
      <translation>Metodo dello studio</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Usually late by (min)</source>
      <translation>Ritardo tipico (min)</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>1 day in 10 (min)</source>
      <translation>1 giorno su 10 (min)</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>How late an arrival can be</source>
      <translation>Quanto può tardare un arrivo</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Safe up to (min)</source>
      <translation>Senza danni fino a (min)</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Then delays train</source>
      <translation>Poi ritarda il treno</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>What delays them</source>
      <translation>Che cosa li ritarda</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Work, in order</source>
      <translation>Lavori, nell'ordine</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Too little slack</source>
      <translation>Margine troppo scarso</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Work</source>
      <translation>Lavoro</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Waits for</source>
      <translation>Attende</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Harmful (% of days)</source>
      <translation>Dannoso (% dei giorni)</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Will the plan hold?</source>
      <translation>Il piano reggerà?</translation>
    </message>
    <message>
      <location filename="../../app/stress/findings.py" />
      <source>Chance of leaving on time</source>
      <translation>Probabilità di partire in orario</translation>
    </message>
    <message>
      <location filename="../../app/stress/logged_arrivals.py" />
      <source>{file} has too few logged arrivals to draw from: {count}, and at least {least} are needed. Each is a row of the Log sheet with the Event “arrived” and a Train of the timetable. Give a longer log, or use typical arrivals.</source>
      <translation>{file} ha troppo pochi arrivi registrati da cui estrarre: {count}, e ne servono almeno {least}. Ognuno è una riga del foglio Registro con l'Evento “arrivato” e un Treno dell'orario. Indica un registro più lungo, oppure usa gli arrivi tipici.</translation>
    </message>
    <message>
      <location filename="../../app/studies/cluster.py" />
      <source>No Dask scheduler answers at {address}. Check the address, and that it is running.</source>
      <translation>Nessuno scheduler Dask risponde a {address}. Controllare l'indirizzo, e che sia in funzione.</translation>
    </message>
    <message>
      <location filename="../../app/studies/cluster.py" />
      <source>A cluster needs Dask. In Manovra's folder, install it with: {command}</source>
      <translation>Un cluster richiede Dask. Installarlo, dalla cartella di Manovra, con: {command}</translation>
    </message>
    <message>
      <location filename="../../app/studies/excel_plots.py" />
      <source>Plots</source>
      <translation>Grafici</translation>
    </message>
    <message>
      <location filename="../../app/studies/figures.py" />
      <source>{cases} cases of 10</source>
      <translation>{cases} casi su 10</translation>
    </message>
    <message>
      <location filename="../../app/studies/figures.py" />
      <source>95% interval</source>
      <translation>intervallo al 95%</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Share of timetables that can be worked on time</source>
      <translation>Quota di orari eseguibili senza ritardi</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>On a perfect day</source>
      <translation>In un giorno perfetto</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Under delays</source>
      <translation>Con ritardi</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Feasible</source>
      <translation>Fattibile</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Infeasible</source>
      <translation>Non fattibile</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Undecided</source>
      <translation>Indeciso</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Share (%)</source>
      <translation>Quota (%)</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Mean cost</source>
      <translation>Costo medio</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Standard deviation</source>
      <translation>Deviazione standard</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Workable under delays</source>
      <translation>Fattibili con ritardi</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Feasible timetables</source>
      <translation>Orari fattibili</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Verdict</source>
      <translation>Esito</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Seconds</source>
      <translation>Secondi</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/capacity.py" />
      <source>Remark</source>
      <translation>Osservazione</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Capacity (trains)</source>
      <translation>Capacità (treni)</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Trains gained</source>
      <translation>Treni in più</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>What-if</source>
      <translation>Confronto di varianti</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Saving</source>
      <translation>Risparmio</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Lateness</source>
      <translation>Ritardo</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Late by {time} in all, with {cost} penalty points.</source>
      <translation>Ritardo totale di {time}, con {cost} punti di penalità.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Everything is on time, with {cost} penalty points.</source>
      <translation>Tutto è in orario, con {cost} punti di penalità.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>No plan can keep to the rules.</source>
      <translation>Nessun piano può rispettare le regole.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>{time} less lateness.</source>
      <translation>{time} di ritardo in meno.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>{time} more lateness.</source>
      <translation>{time} di ritardo in più.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>It saves {cost} penalty points.</source>
      <translation>Fa risparmiare {cost} punti di penalità.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>It adds {cost} penalty points.</source>
      <translation>Aggiunge {cost} punti di penalità.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>It makes no difference.</source>
      <translation>Non fa differenza.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>A plan may exist that costs up to {gap} less.</source>
      <translation>Può esistere un piano che costa fino a {gap} in meno.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/comparison.py" />
      <source>Plans that ran out of time before they were proven the best: {count}. Small differences may be chance; a longer time limit makes them surer.</source>
      <translation>Piani a cui è scaduto il tempo prima di essere dimostrati i migliori: {count}. Le piccole differenze possono essere casuali; un tempo limite più lungo le rende più sicure.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>As it is</source>
      <translation>Stato attuale</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>With it, there is a plan.</source>
      <translation>Con questa, un piano esiste.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Not ranked, as no plan was found in time: {names}.</source>
      <translation>Fuori graduatoria, perché non è stato trovato un piano in tempo: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Less lateness</source>
      <translation>Ritardo in meno</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Less lateness (min)</source>
      <translation>Ritardo in meno (min)</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Bottleneck</source>
      <translation>Collo di bottiglia</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>The capacity rises by {trains}.</source>
      <translation>La capacità sale di {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>More timetables are feasible, but too few to count as a train more.</source>
      <translation>Gli orari fattibili aumentano, ma troppo poco per valere un treno in più.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Timetables gained</source>
      <translation>Orari in più</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>One more of any single resource brings nothing. Try several together as a what-if.</source>
      <translation>Un'unità in più di una sola risorsa non porta nulla. Provarne diverse insieme in un confronto di varianti.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>The bottleneck: {resource}.</source>
      <translation>Il collo di bottiglia: {resource}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Ranking</source>
      <translation>Graduatoria</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Resource</source>
      <translation>Risorsa</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Use (%)</source>
      <translation>Impiego (%)</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Tried</source>
      <translation>Prova</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/ranking.py" />
      <source>Share of the time in use, as it is</source>
      <translation>Quota di tempo in uso, allo stato attuale</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Fewer than {trains} {period}, if it must work in {cases} cases of 10.</source>
      <translation>Meno di {trains} {period}, se deve riuscire in {cases} casi su 10.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>{trains} {period}, in {cases} cases of 10.</source>
      <translation>{trains} {period}, in {cases} casi su 10.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>At least {trains} {period}, in {cases} cases of 10.</source>
      <translation>Almeno {trains} {period}, in {cases} casi su 10.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Too many timetables are undecided to tell, even at {trains}.</source>
      <translation>Troppi orari sono indecisi per dirlo, anche con {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>1 train</source>
      <translation>1 treno</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>{count} trains</source>
      <translation>{count} treni</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>timetable {number}</source>
      <translation>orario {number}</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Flow model, {hours} from {start}, at most {limit} s for each plan.</source>
      <translation>Modello di flusso, {hours} da {start}, al massimo {limit} s per piano.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Dispatch model, {hours} from {start}, at most {limit} s for each plan.</source>
      <translation>Modello operativo, {hours} da {start}, al massimo {limit} s per piano.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Random timetables for each mix and number of trains: {samples}, from seed {seed}. One is feasible if every train is on time and every arrival is unloaded within {due}.</source>
      <translation>Orari casuali per ogni ripartizione e numero di treni: {samples}, dal seme {seed}. Un orario è fattibile se nessun treno ritarda e ogni arrivo è scaricato entro {due}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Under delays, a timetable counts if its plan, with slack added and worked in its order, has {share} of its departures within {minutes} min of their time.</source>
      <translation>Con ritardi, un orario conta se il suo piano, con margine aggiunto ed eseguito nel suo ordine, ha il {share} delle partenze entro {minutes} min dalla loro ora.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>A departure within {minutes} min of the earliest that the period allows is not counted.</source>
      <translation>Non si conta una partenza entro {minutes} min dalla prima ora che il periodo consente.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Yard rules: {rules}.</source>
      <translation>Regole di scalo: {rules}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>With wagons kept, only loaded trains are counted. Empty trains are added, so that as many sets leave as arrive.</source>
      <translation>Con i carri vuoti mantenuti si contano solo i treni carichi. Si aggiungono treni vuoti, perché partano tante mute quante ne arrivano.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>A variant that keeps the empty wagons has random timetables of its own.</source>
      <translation>Una variante che mantiene i carri vuoti ha orari casuali propri.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>A longer duty ends no later than the next duty of its locomotive starts.</source>
      <translation>Un turno più lungo finisce al più tardi quando inizia il turno successivo della sua locomotiva.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>New duties: {duties}.</source>
      <translation>Nuovi turni: {duties}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>With no locomotive free, a crew stands in during the breaks of {duties}.</source>
      <translation>Non essendoci locomotive libere, una squadra dà il cambio durante le pause di {duties}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>One more crew would have no locomotive to work.</source>
      <translation>Una squadra in più non avrebbe una locomotiva su cui lavorare.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Plans on which the solver failed, and which count as undecided: {count}. The first: {reason}</source>
      <translation>Piani su cui il risolutore è fallito, contati come indecisi: {count}. Il primo: {reason}</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>Timetables that ran out of time, undecided: {count}. A longer time limit may settle them.</source>
      <translation>Orari indecisi per tempo scaduto: {count}. Un tempo limite più lungo può deciderli.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>The limit is not among the numbers of trains that were tried. A search finds it.</source>
      <translation>Il limite non è tra i numeri di treni provati. Una ricerca lo trova.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>These trains were not copied, as they could be late even with the port to themselves: {trains}.</source>
      <translation>Questi treni non sono stati copiati, perché potrebbero ritardare anche con il porto tutto per sé: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>No crew comes on duty after {time}. Duties repeat daily only if From and Until have no date.</source>
      <translation>Nessuna squadra prende servizio dopo le {time}. I turni si ripetono ogni giorno solo se Da e Fino a non hanno la data.</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>a day</source>
      <translation>al giorno</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>a shift</source>
      <translation>per turno</translation>
    </message>
    <message>
      <location filename="../../app/studies/findings/wording.py" />
      <source>in {hours}</source>
      <translation>in {hours}</translation>
    </message>
    <message>
      <location filename="../../app/studies/journal.py" />
      <source>Results cannot be kept in {folder}, so a stopped study will start anew.</source>
      <translation>I risultati non si possono conservare in {folder}, quindi uno studio interrotto ripartirà da capo.</translation>
    </message>
    <message>
      <location filename="../../app/studies/progress_text.py" />
      <source>Plans tried: {done} of at least {total}.</source>
      <translation>Piani provati: {done} su almeno {total}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/progress_text.py" />
      <source>Plans tried: {done} of {total}.</source>
      <translation>Piani provati: {done} su {total}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/progress_text.py" />
      <source>At least {time} left.</source>
      <translation>Tempo rimanente: almeno {time}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/progress_text.py" />
      <source>About {time} left.</source>
      <translation>Tempo rimanente: circa {time}.</translation>
    </message>
    <message>
      <location filename="../../app/studies/workers.py" />
      <source>The solver ran far past its time limit, and was ended.</source>
      <translation>Il risolutore ha superato di molto il tempo limite, ed è stato chiuso.</translation>
    </message>
    <message>
      <location filename="../../app/studies/workers.py" />
      <source>Could not start a process for the solver: {reason}. Close other programs and try again.</source>
      <translation>Impossibile avviare un processo per il risolutore: {reason}. Chiudere altri programmi e riprovare.</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>Could not write {file}. {remedy}</source>
      <translation>Impossibile scrivere {file}. {remedy}</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>That is a folder: give a file name.</source>
      <translation>È una cartella: indicare il nome di un file.</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>Its folder does not exist: create it, or choose another.</source>
      <translation>La sua cartella non esiste: crearla o sceglierne un'altra.</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>It is read-only or open in another program: close it there, or choose another name.</source>
      <translation>È di sola lettura o aperto in un altro programma: chiuderlo lì o scegliere un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>The disk is full: free some space, or choose another disk.</source>
      <translation>Il disco è pieno: liberare spazio o scegliere un altro disco.</translation>
    </message>
    <message>
      <location filename="../../app/system/files.py" />
      <source>The system says: {reason}. Choose another name or folder.</source>
      <translation>Il sistema segnala: {reason}. Scegliere un altro nome o un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../../app/system/log.py" />
      <source>The details are in {file}. Send it to whoever maintains the program.</source>
      <translation>I dettagli sono in {file}. Invialo a chi cura il programma.</translation>
    </message>
    <message>
      <location filename="../../app/system/log.py" />
      <source>The log, {file}, could not be written. The error: {error}</source>
      <translation>Non è stato possibile scrivere il file di log {file}. L'errore: {error}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>order cancelled</source>
      <translation>annullato</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>new</source>
      <translation>nuovo</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>taken over from {crew}</source>
      <translation>ripreso da {crew}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>goes to {crew}</source>
      <translation>passa a {crew}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>other wagons</source>
      <translation>altri carri</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>put off until {time}, in the next plan</source>
      <translation>rinviato alle {time}, nel prossimo piano</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>does not come in within this plan</source>
      <translation>non entra entro questo piano</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>does not leave within this plan</source>
      <translation>non parte entro questo piano</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>replaces order {number}</source>
      <translation>sostituisce l'ordine {number}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>at {time} instead of {old}</source>
      <translation>alle {time} anziché alle {old}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>until {time} instead of {old}</source>
      <translation>fino alle {time} anziché alle {old}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>couple first</source>
      <translation>prima agganciare</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>{place} track {track} instead of {old}</source>
      <translation>{place} binario {track} anziché {old}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>{place} instead of {old}</source>
      <translation>{place} invece di {old}</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>another route</source>
      <translation>altro percorso</translation>
    </message>
    <message>
      <location filename="../../app/wording/amendments.py" />
      <source>before: {cars}</source>
      <translation>prima: {cars}</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>No single thing that you can order was found to help.</source>
      <translation>Non è stato trovato un singolo provvedimento che si possa ordinare e che aiuti.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>It is {times}.</source>
      <translation>Orari: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>Train {train} is not let in at {place} before the plan ends.</source>
      <translation>Il treno {train} non viene ricevuto a {place} entro la fine del piano.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>Train {train} does not leave {place} before the plan ends.</source>
      <translation>Il treno {train} non parte da {place} entro la fine del piano.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>Train {train} is held outside {place} for {duration}, until {time}.</source>
      <translation>Il treno {train} è trattenuto fuori da {place} per {duration}, fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>Train {train} leaves {place} {duration} late, at {time}.</source>
      <translation>Il treno {train} parte da {place} con {duration} di ritardo, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>Train {train} left {place} {duration} late, at {time}.</source>
      <translation>Il treno {train} è partito da {place} con {duration} di ritardo, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>The cargo of train {train}, due at {due}, is not all unloaded before the plan ends.</source>
      <translation>La merce del treno {train}, attesa entro le {due}, non è tutta scaricata entro la fine del piano.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>The cargo of train {train}, due at {due}, is unloaded {duration} late, at {time}.</source>
      <translation>La merce del treno {train}, attesa entro le {due}, è scaricata con {duration} di ritardo, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/delays.py" />
      <source>The loading of train {train} ends at {time}, {duration} after its slot.</source>
      <translation>Il carico del treno {train} termina alle {time}, {duration} dopo il suo slot.</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>Train {train} is cancelled: {times}.</source>
      <translation>Il treno {train} è soppresso: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>Train {train} is {duration} early: {times}.</source>
      <translation>Il treno {train} ha {duration} di anticipo: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>Train {train} is {duration} late, though the port had it ready: {times}.</source>
      <translation>Il treno {train} ha {duration} di ritardo, benché in porto fosse pronto: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>Train {train} is {duration} late for outside reasons: {times}.</source>
      <translation>Il treno {train} ha {duration} di ritardo per cause esterne: {times}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>booked {time}</source>
      <translation>da orario {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>arrived {time}</source>
      <translation>arrivato {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>left {time}</source>
      <translation>partito {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>expected {time}</source>
      <translation>previsto {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>planned {time}</source>
      <translation>pianificato {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>{duration} late</source>
      <translation>{duration} di ritardo</translation>
    </message>
    <message>
      <location filename="../../app/wording/punctuality.py" />
      <source>{duration} early</source>
      <translation>{duration} di anticipo</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>{minutes} min</source>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>{hours} h</source>
      <translation>{hours} h</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>{hours} h {minutes} min</source>
      <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>1 car</source>
      <translation>1 carro</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>{count} cars</source>
      <translation>{count} carri</translation>
    </message>
    <message>
      <location filename="../../app/wording/quantities.py" />
      <source>{metres} m</source>
      <translation>{metres} m</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Moves and light runs overrun by {move} min on average, and crane jobs by {job} min.</source>
      <translation>Le manovre e le corse isolate si prolungano in media di {move} min, e i lavori di gru di {job} min.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Every arrival comes on time.</source>
      <translation>Ogni treno arriva in orario.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Arrivals keep time as at a typical port, where 1 in 4 is over 15 min late.</source>
      <translation>Gli arrivi sono puntuali come in un porto tipico, dove 1 su 4 tarda più di 15 min.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Arrivals keep time as the {count} in your log did.</source>
      <translation>Gli arrivi sono puntuali come i {count} del tuo registro.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>These are estimates from simulated days ({runs}), each replanned whenever work was held up.</source>
      <translation>Sono stime da giornate simulate ({runs}), ripianificate ogni volta che il lavoro è rimasto bloccato.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>These are estimates from simulated days ({runs}), with all work kept in its planned order.</source>
      <translation>Sono stime da giornate simulate ({runs}), con tutto il lavoro nell'ordine pianificato.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>On time means within {minutes} min.</source>
      <translation>In orario significa entro {minutes} min.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>No departure is still to come.</source>
      <translation>Non resta nessuna partenza.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>With replanning, {share} of departures leave on time.</source>
      <translation>Ripianificando, partenze in orario: {share}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Under delays, {share} of departures leave on time.</source>
      <translation>Con ritardi, partenze in orario: {share}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>The plan itself misses {train}.</source>
      <translation>Già nel piano {train} non parte.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>The plan itself has {train} late.</source>
      <translation>Già nel piano {train} è in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>{train} leaves on time on {share} of days.</source>
      <translation>Giorni in cui {train} parte in orario: {share}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>Its delay most often begins with: {work}.</source>
      <translation>Il suo ritardo comincia più spesso con: {work}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>It {waits} after: {work}. On {share} of days that makes a departure late.</source>
      <translation>Questo lavoro {waits} dopo: {work}. Giorni in cui ciò fa tardare una partenza: {share}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>delays no departure</source>
      <translation>non ritarda nessuna partenza</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>safe up to {time} late</source>
      <translation>può tardare fino a {time}</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>waits for its locomotive</source>
      <translation>attende la sua locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>waits for its track</source>
      <translation>attende il suo binario</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>waits for the link</source>
      <translation>attende il collegamento</translation>
    </message>
    <message>
      <location filename="../../app/wording/risk.py" />
      <source>waits for the cranes</source>
      <translation>attende le gru</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Preparing</source>
      <translation>Preparazione</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Working out how good a plan can be</source>
      <translation>Calcolo di quanto può essere buono un piano</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Looking for better plans</source>
      <translation>Ricerca di piani migliori</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Ruling out better plans</source>
      <translation>Verifica che non ci siano piani migliori</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Adding slack for delays</source>
      <translation>Aggiunta di margine per i ritardi</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>whole</source>
      <translation>intero</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>front half</source>
      <translation>metà di testa</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>rear half</source>
      <translation>metà di coda</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>group</source>
      <translation>gruppo</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>unloading</source>
      <translation>scarico</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>loading</source>
      <translation>carico</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>estimated</source>
      <translation>stimato</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>terminal</source>
      <translation>terminal</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>station inside the port</source>
      <translation>stazione interna al porto</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>main-line station</source>
      <translation>stazione di linea</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>storage</source>
      <translation>deposito</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>1 crane gang of {place}</source>
      <translation>1 squadra gru di {place}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>{count} crane gangs of {place}</source>
      <translation>{count} squadre gru di {place}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>{place}, track {which}</source>
      <translation>{place}, binario {which}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>One track between {place} and {which}</source>
      <translation>Un binario tra {place} e {which}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>The cranes of {place}</source>
      <translation>Le gru di {place}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>Locomotive {which}</source>
      <translation>Locomotiva {which}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>from {start}</source>
      <translation>dalle {start}</translation>
    </message>
    <message>
      <location filename="../../app/wording/terms.py" />
      <source>until {end}</source>
      <translation>fino alle {end}</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>With the look-ahead, until {end}: {verdict}</source>
      <translation>Con l'estensione oltre il turno, fino a {end}: {verdict}</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Late or missed in the look-ahead: {trains}.</source>
      <translation>In ritardo o non effettuati nell'estensione oltre il turno: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>This plan does not look ahead, so it may make trains of the next shift late.</source>
      <translation>Questo piano non guarda avanti, quindi può far ritardare i treni del prossimo turno.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Add {flag}.</source>
      <translation>Aggiungere {flag}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>It does not load these, which leave soon after it ends: {trains}.</source>
      <translation>Non carica questi, che partono poco dopo la sua fine: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Set Look ahead to “auto” and plan again.</source>
      <translation>Impostare Guarda avanti su “auto” e pianificare di nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train missed.</source>
      <translation>1 treno non effettuato.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains missed.</source>
      <translation>{count} treni non effettuati.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train made late by the port.</source>
      <translation>1 treno in ritardo a causa del porto.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains made late by the port.</source>
      <translation>{count} treni in ritardo a causa del porto.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train late for outside reasons.</source>
      <translation>1 treno in ritardo per cause esterne.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains late for outside reasons.</source>
      <translation>{count} treni in ritardo per cause esterne.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train late.</source>
      <translation>1 treno in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains late.</source>
      <translation>{count} treni in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train early.</source>
      <translation>1 treno in anticipo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains early.</source>
      <translation>{count} treni in anticipo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 on time.</source>
      <translation>1 in orario.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} on time.</source>
      <translation>{count} in orario.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>The only train is on time.</source>
      <translation>L'unico treno è in orario.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>All {count} trains on time.</source>
      <translation>{count} treni, tutti in orario.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>No train arrives or leaves.</source>
      <translation>Nessun treno arriva o parte.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train cancelled.</source>
      <translation>1 treno soppresso.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains cancelled.</source>
      <translation>{count} treni soppressi.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Cargo of 1 train due but not unloaded.</source>
      <translation>Merce di 1 treno in scadenza ma non scaricata.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Cargo of {count} trains due but not unloaded.</source>
      <translation>Merce di {count} treni in scadenza ma non scaricata.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Cargo of 1 train unloaded late.</source>
      <translation>Merce di 1 treno scaricata in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Cargo of {count} trains unloaded late.</source>
      <translation>Merce di {count} treni scaricata in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 train loaded past its slot.</source>
      <translation>1 treno caricato oltre il suo slot.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} trains loaded past their slots.</source>
      <translation>{count} treni caricati oltre il loro slot.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>1 move.</source>
      <translation>1 manovra.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>{count} moves.</source>
      <translation>{count} manovre.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>No moves.</source>
      <translation>Nessuna manovra.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Locomotives in use: {hours}.</source>
      <translation>Impiego delle locomotive: {hours}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>The part still to come is the best possible.</source>
      <translation>La parte ancora da svolgere è la migliore possibile.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>A better plan may save up to {gap} of the part still to come.</source>
      <translation>Risparmio massimo sulla parte ancora da svolgere: {gap}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>No gap is known for the part still to come.</source>
      <translation>Lo scarto della parte ancora da svolgere non è noto.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>A better plan may exist.</source>
      <translation>Può esistere un piano migliore.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>The best possible plan.</source>
      <translation>Il miglior piano possibile.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>A better plan may save up to {gap}.</source>
      <translation>Risparmio massimo con un piano migliore: {gap}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/verdict.py" />
      <source>Within {gap} of the best possible.</source>
      <translation>Scarto massimo dal migliore possibile: {gap}.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>In this plan 1 wagon vanishes once unloaded, so a track that looks free may not be.</source>
      <translation>In questo piano 1 carro sparisce dopo lo scarico: un binario che sembra libero potrebbe non esserlo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>In this plan {count} wagons vanish once unloaded, so tracks that look free may not be.</source>
      <translation>In questo piano {count} carri spariscono dopo lo scarico: i binari che sembrano liberi potrebbero non esserlo.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>1 wagon appears from nowhere to be loaded.</source>
      <translation>1 carro compare dal nulla per essere caricato.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>{count} wagons appear from nowhere to be loaded.</source>
      <translation>{count} carri compaiono dal nulla per essere caricati.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>To follow every wagon, set Empty wagons to “kept” in Settings.</source>
      <translation>Per seguire ogni carro, impostare Carri vuoti su “mantenuti” in Impostazioni.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>No empty wagons for {trains}. Add a set to Standing, or an empty arrival to Trains.</source>
      <translation>Nessun carro vuoto per {trains}. Aggiungere una muta nel foglio In sosta, o un arrivo vuoto nel foglio Treni.</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>set {name}</source>
      <translation>muta {name}</translation>
    </message>
    <message>
      <location filename="../../app/wording/wagons.py" />
      <source>cars of {name}</source>
      <translation>carri del {name}</translation>
    </message>
    <message>
      <location filename="../../app/work/archive.py" />
      <source>{file} is not a shift as Manovra keeps it. Restore it from a backup, or move it out of that folder.</source>
      <translation>{file} non è un turno archiviato da Manovra. Ripristinarlo da una copia di sicurezza, o spostarlo fuori da quella cartella.</translation>
    </message>
    <message>
      <location filename="../../app/work/decisions.py" />
      <source>Or choose “Start from the Standing sheet instead” under Day and shift.</source>
      <translation>Oppure scegliere “Parti invece dal foglio In sosta” in Giorno e turno.</translation>
    </message>
    <message>
      <location filename="../../app/work/decisions.py" />
      <source>This shift starts where the plan of the shift before leaves the cars and locomotives.</source>
      <translation>Questo turno parte da dove il piano del turno precedente lascia carri e locomotive.</translation>
    </message>
    <message>
      <location filename="../../app/work/decisions.py" />
      <source>It counts as not done.</source>
      <translation>Conta come non eseguito.</translation>
    </message>
    <message>
      <location filename="../../app/work/log_journal.py" />
      <source>The latest changes to the log could not be written to {folder}: {reason}. Free some space, or use “Save with the plan” on another disk. Manovra keeps trying.</source>
      <translation>Non è stato possibile scrivere le ultime modifiche al registro in {folder}: {reason}. Liberare spazio, oppure usare «Salva con il piano» su un altro disco. Manovra continua a provare.</translation>
    </message>
    <message>
      <location filename="../../app/work/look_ahead.py" />
      <source>The plan may look less far ahead than it should. In the {hours} h after it: {fault}</source>
      <translation>Il piano potrebbe guardare meno avanti del necessario. Nelle {hours} h successive: {fault}</translation>
    </message>
    <message>
      <location filename="../../app/work/plan_files.py" />
      <source>Could not read {file}: {reason}. Check the name and the folder.</source>
      <translation>Impossibile leggere {file}: {reason}. Controllare il nome e la cartella.</translation>
    </message>
    <message>
      <location filename="../../app/work/plan_files.py" />
      <source>{file} is no plan file. Give one that was written with --json.</source>
      <translation>{file} non è il file di un piano. Indicarne uno scritto con --json.</translation>
    </message>
    <message>
      <location filename="../../app/work/saved_work.py" />
      <source>The saved plan does not pass the check, and was left out. Press Plan to make a new one.</source>
      <translation>Il piano salvato non supera il controllo ed è stato escluso. Premere Pianifica per calcolarne uno nuovo.</translation>
    </message>
    <message>
      <location filename="../../app/work/saved_work.py" />
      <source>{file} has format {found}, but this Manovra reads format {known}. Update Manovra.</source>
      <translation>{file} ha il formato {found}, ma questa versione di Manovra legge il formato {known}. Aggiornare Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/work/saved_work.py" />
      <source>{file} is damaged, or was not saved by Manovra. Open a backup of it, or the workbook.</source>
      <translation>{file} è danneggiato o non è stato salvato da Manovra. Aprirne una copia di sicurezza, oppure il file Excel.</translation>
    </message>
    <message>
      <location filename="../../app/work/shift_input.py" />
      <source>The Log has facts until {time}. A new plan uses only its cancellations and expected times: to start from what has happened, replan the plan that the crews hold.</source>
      <translation>Il Registro ha fatti fino alle {time}. Un piano nuovo ne usa solo le soppressioni e gli orari previsti: per partire da ciò che è accaduto, ripianificare il piano in mano alle squadre.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>with trains</source>
      <translation>con treni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>further wagons of a train</source>
      <translation>altri carri di un treno</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>struck through</source>
      <translation>barrate</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>replaced by a dated row</source>
      <translation>sostituite da una riga con data</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>on other days or at other times</source>
      <translation>in altri giorni o ad altre ore</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>not at the port</source>
      <translation>non nel porto</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>light engines</source>
      <translation>locomotive isolate</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>headings</source>
      <translation>intestazioni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>totals or remarks</source>
      <translation>totali o annotazioni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Rows read in the list: {rows}. Imported: {used}. Trains that they make: {trains}.</source>
      <translation>Righe lette nell'elenco: {rows}. Importate: {used}. Treni che ne risultano: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Rows read in the timetable: {rows}. Used: {used}. Trains in the plan: {trains}.</source>
      <translation>Righe lette nell'orario: {rows}. Usate: {used}. Treni nel piano: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Other rows, {reason}: {count}</source>
      <translation>Altre righe, {reason}: {count}</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Assumed: {what} ({trains}).</source>
      <translation>Ipotizzato: {what} ({trains}).</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Columns not read: {names}.</source>
      <translation>Colonne non lette: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/account.py" />
      <source>Sheets not read: {names}.</source>
      <translation>Fogli non letti: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>A workbook for Manovra</source>
      <translation>Un file Excel per Manovra</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>Fill in the sheets from left to right: the drop-down lists offer the names given so far.</source>
      <translation>Compilare i fogli da sinistra a destra: gli elenchi a discesa propongono i nomi già inseriti.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>Point at a title to read its note. Columns with a pale title, and grey sheets, are optional.</source>
      <translation>Puntare un titolo per leggerne la nota. Le colonne con il titolo chiaro e i fogli grigi sono facoltativi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>Main-line trains arrive and leave at external stations. Internal stations are only for shunting.</source>
      <translation>I treni di linea arrivano e partono nelle stazioni esterne. Le stazioni interne servono solo alla manovra.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>In Trains, Standing, Log and Yard, add a column for each car type, with the type as its title.</source>
      <translation>In Treni, In sosta, Registro e Piazzale, aggiungere una colonna per ogni tipo di carro, con il tipo come titolo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/blank.py" />
      <source>You may add sheets and columns of your own. Manovra leaves them alone.</source>
      <translation>Si possono aggiungere fogli e colonne propri. Manovra non li tocca.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/book_json.py" />
      <source>The saved work is damaged. Open the workbooks instead.</source>
      <translation>Il lavoro salvato è danneggiato. Aprire invece i file Excel.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/book_json.py" />
      <source>The work was saved by a newer Manovra. Update Manovra to open it.</source>
      <translation>Il lavoro è stato salvato da una versione più recente di Manovra. Aggiornare Manovra per aprirlo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/calendar.py" />
      <source>The clocks change around {time:%H:%M} on {time:%Y-%m-%d}. It is taken as {meant}.</source>
      <translation>Intorno alle {time:%H:%M} del {time:%Y-%m-%d} cambia l'ora. Si intende {meant}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/calendar.py" />
      <source>To mean another moment, write it in that form, with its offset.</source>
      <translation>Per indicare un altro momento, scriverlo in quella forma, con lo scarto da UTC.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/closures.py" />
      <source>With no date and no [Closures.Until], it is closed from {start:%Y-%m-%d %H:%M}, or from when an earlier plan has it closed.</source>
      <translation>Senza data e senza “[Closures.Until]”, l'interruzione vale dal {start:%Y-%m-%d %H:%M}, o da quando la prevede un piano precedente.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/closures.py" />
      <source>Give [Closures.From] its date.</source>
      <translation>Indicare la data in “[Closures.From]”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/closures.py" />
      <source>This closure has no date, so it holds every day: {count} times in the plan.</source>
      <translation>Questa interruzione non ha data, quindi vale ogni giorno: {count} volte nel piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/closures.py" />
      <source>Give a date if it holds once.</source>
      <translation>Indicare una data se vale una volta sola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>This duty is on no day of the week.</source>
      <translation>Questo turno non cade in nessun giorno della settimana.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>Give its days, or delete the row.</source>
      <translation>Indicarne i giorni o eliminare la riga.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>This duty has a date, so it counts then, although that is not one of its [Crews.Days].</source>
      <translation>Questo turno ha una data, quindi vale in quel giorno, anche se non è tra quelli della colonna [Crews.Days].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>Give only a time of day for [.Days] to count.</source>
      <translation>Indicare solo l'ora, senza data, perché valga la colonna [.Days].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>This duty has a window for a break but no length, so it gets no break.</source>
      <translation>Questo turno ha una finestra per la pausa ma non una durata, quindi non ha pausa.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/duties.py" />
      <source>Give the minutes under [Crews.Break (min)].</source>
      <translation>Indicare i minuti in [Crews.Break (min)].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Main line</source>
      <translation>Circolazione in linea</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Train not ready</source>
      <translation>Treno non pronto</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Late shunting</source>
      <translation>Manovra in ritardo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Crane or terminal</source>
      <translation>Gru o terminal</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Locomotive failure</source>
      <translation>Guasto alla locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Wagon defect</source>
      <translation>Avaria a un carro</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Track occupied</source>
      <translation>Binario occupato</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Track or signal fault</source>
      <translation>Guasto a binario o segnale</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>No crew</source>
      <translation>Squadra non disponibile</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Papers or customs</source>
      <translation>Documenti o dogana</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Weather</source>
      <translation>Maltempo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Other cause</source>
      <translation>Altra causa</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Train {train} is cancelled, and does not run.</source>
      <translation>Il treno {train} è soppresso e non circola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Train {train} needs other wagons, since {arrival} is cancelled.</source>
      <translation>Al treno {train} servono altri carri, perché il {arrival} è soppresso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Cancel it too if it does not run.</source>
      <translation>Sopprimere anche questo se non circola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>A train whose [Trains.Status] is “{status}” runs as usual.</source>
      <translation>Un treno con [Trains.Status] «{status}» circola regolarmente.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>Write cancelled to leave it out.</source>
      <translation>Scrivere soppresso per escluderlo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>“{cause}” is not in the list of causes, and counts as one of its own.</source>
      <translation>«{cause}» non è nell'elenco delle cause, e conta come causa a sé.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/facts.py" />
      <source>If it is a usual one, list it in the [Causes] sheet.</source>
      <translation>Se è una causa abituale, elencarla nel foglio [Causes].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>The plan has no [Settings.Start].</source>
      <translation>Al piano manca l'impostazione [Settings.Start].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Give its date and time in the [Settings] sheet.</source>
      <translation>Indicarne data e ora nel foglio [Settings].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>A plan cannot cover {hours:g} hours.</source>
      <translation>Un piano non può coprire {hours:g} ore.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Give a number above 0, up to {most:.0f}.</source>
      <translation>Indicare un numero maggiore di 0, fino a {most:.0f}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>A step cannot last {minutes} minutes.</source>
      <translation>Un passo non può durare {minutes} minuti.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Give 1 to 1440 minutes; 15 is usual.</source>
      <translation>Indicare da 1 a 1440 minuti; di solito 15.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>The plan covers {minutes} minutes, to end on a whole step.</source>
      <translation>Il piano copre {minutes} minuti, per finire con un passo intero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>The time {time} has an offset from UTC, but the plan has no [Settings.Time zone].</source>
      <translation>L'ora {time} ha uno scarto da UTC, ma al piano manca l'impostazione [Settings.Time zone].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Write the local time alone, or give a [Settings.Time zone] in the [Settings] sheet.</source>
      <translation>Scrivere solo l'ora locale, oppure indicare [Settings.Time zone] nel foglio [Settings].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>[Settings.Start] has no date, and is taken to be on {day:%Y-%m-%d}.</source>
      <translation>[Settings.Start] non ha data: si intende il {day:%Y-%m-%d}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Give it a date to plan another day.</source>
      <translation>Indicare una data per pianificare un altro giorno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>[Settings.Start] has no date, and the timetable does not tell which day is meant.</source>
      <translation>[Settings.Start] non ha data, e dall'orario non si capisce quale giorno si intenda.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Write it with its date, like 2026-03-02 22:00.</source>
      <translation>Scriverlo con la data, ad esempio 2026-03-02 22:00.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Do the same for the other dates in this file.</source>
      <translation>Fare lo stesso per le altre date di questo file.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Dates are read with the day first: “{text}” is {moment:%Y-%m-%d %H:%M}.</source>
      <translation>Le date sono lette con il giorno per primo: “{text}” è {moment:%Y-%m-%d %H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/horizon.py" />
      <source>Dates are read with the month first: “{text}” is {moment:%Y-%m-%d %H:%M}.</source>
      <translation>Le date sono lette con il mese per primo: “{text}” è {moment:%Y-%m-%d %H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/network.py" />
      <source>[Tracks] and [Links] name a place “{name}”, but it is not in [Places].</source>
      <translation>I fogli [Tracks] e [Links] citano una località “{name}”, che però non è nel foglio [Places].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/network.py" />
      <source>Correct this name if it is the same place, or add a row for it.</source>
      <translation>Correggere questo nome se è la stessa località, oppure aggiungerle una riga.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/network.py" />
      <source>Add a row for it to the [Places] sheet.</source>
      <translation>Aggiungerle una riga nel foglio [Places].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/network.py" />
      <source>A car type cannot be called “{name}”, which is the title of another column.</source>
      <translation>Un tipo di carro non può chiamarsi “{name}”, che è il titolo di un'altra colonna.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/network.py" />
      <source>Give it another name.</source>
      <translation>Dargli un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>No train runs between {start:%Y-%m-%d %H:%M} and {end:%Y-%m-%d %H:%M}.</source>
      <translation>Nessun treno circola tra {start:%Y-%m-%d %H:%M} e {end:%Y-%m-%d %H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Check [Settings.Start] and [Settings.Hours] against the timetable.</source>
      <translation>Confrontare [Settings.Start] e [Settings.Hours] con l'orario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Train {train} is dated before [Settings.Start], but is listed after the evening's trains.</source>
      <translation>Il treno {train} ha una data che precede [Settings.Start], ma è elencato dopo i treni della sera.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Train {train} is listed after the evening's trains, but is dated the morning before.</source>
      <translation>Il treno {train} è elencato dopo i treni della sera, ma ha la data della mattina precedente.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>If it runs after midnight, give it the next day's date, and so for those below it.</source>
      <translation>Se circola dopo mezzanotte, dargli la data del giorno dopo, e così a quelli che seguono.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>If this column holds only dates, title it [Trains.Date], and put the times in a column [Trains.Time].</source>
      <translation>Se questa colonna contiene solo date, intitolarla [Trains.Date] e mettere gli orari in una colonna [Trains.Time].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Every train is at midnight.</source>
      <translation>Tutti i treni sono a mezzanotte.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>The cargo of {train} is due before the train is in, so it will be late.</source>
      <translation>La merce del {train} scade prima che il treno arrivi, quindi sarà in ritardo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>The cargo of {train} is not ready before the train should leave.</source>
      <translation>La merce del {train} non è pronta prima dell'ora di partenza del treno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Check the date and time.</source>
      <translation>Controllare la data e l'ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Train {train} should have left before [Settings.Start], so its wagons stay in the port.</source>
      <translation>Il treno {train} doveva partire prima di [Settings.Start], quindi i suoi carri restano in porto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>If it is still to leave, give its number in the [Standing] sheet.</source>
      <translation>Se deve ancora partire, indicarne il numero nel foglio [Standing].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Train {train} has {count} cars. The flow model moves {size} at a time, so some stay.</source>
      <translation>Il treno {train} ha {count} carri. Il modello di flusso ne sposta {size} alla volta, quindi alcuni restano fermi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>Other trains for which the same holds: {count}.</source>
      <translation>Altri treni per cui vale lo stesso: {count}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/notes.py" />
      <source>[Yard] cargo and the [Costs] sheet count only in the flow model, and are ignored here.</source>
      <translation>La merce in [Yard] e il foglio [Costs] contano solo nel modello di flusso, e qui sono ignorati.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>“{text}” is read with the day first.</source>
      <translation>“{text}” è letto con il giorno per primo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>“{text}” is read with the month first.</source>
      <translation>“{text}” è letto con il mese per primo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>“{text}” can be read with the day first or the month first.</source>
      <translation>“{text}” si può leggere con il giorno o con il mese per primo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>Write the year first, or the month's name: 1 June 2026.</source>
      <translation>Scrivi prima l'anno, oppure il nome del mese: 1 giugno 2026.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>The validity ends before it begins.</source>
      <translation>La validità finisce prima di iniziare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/running_dates.py" />
      <source>Correct one of them.</source>
      <translation>Correggi uno dei due.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/runs.py" />
      <source>These cars are taken to be those of {train} on {time:%Y-%m-%d} at {time:%H:%M}.</source>
      <translation>Si intende che questi siano i carri del {train} del {time:%Y-%m-%d} alle {time:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/runs.py" />
      <source>For another day's, write the number like {name}.</source>
      <translation>Per quelli di un altro giorno, scrivere il numero come {name}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/runs.py" />
      <source>Train {train} has a date, so it runs then, although that is not one of its [Trains.Days].</source>
      <translation>Il treno {train} ha una data, quindi circola in quel giorno anche se non è tra quelli della colonna [Trains.Days].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/runs.py" />
      <source>On {day:%Y-%m-%d} this row takes the place of the regular train {train}.</source>
      <translation>Il {day:%Y-%m-%d} questa riga sostituisce il treno periodico {train}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>Cargo in the yard has neither a train nor a track.</source>
      <translation>La merce in piazzale non ha né treno né binario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>Clear the cell, and give the counts.</source>
      <translation>Svuotare la cella e indicare le quantità.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>[Standing.Track] is blank.</source>
      <translation>La cella [Standing.Track] è vuota.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>Give the track that the cars stand on.</source>
      <translation>Indicare il binario su cui sostano i carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>These counts are not those of train {train} in the timetable.</source>
      <translation>Queste quantità non sono quelle del treno {train} nell'orario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>Leave them blank: a train's cars are given in the [Trains] sheet.</source>
      <translation>Lasciarle vuote: i carri di un treno si indicano nel foglio [Trains].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>The rows of the free set {train} do not each hold half of its cars.</source>
      <translation>Le righe della muta libera {train} non contengono ciascuna metà dei suoi carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>Give each row a name of its own.</source>
      <translation>Dare a ogni riga un nome diverso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>No departure takes the empty half of {train}, so it is left out of the plan.</source>
      <translation>Nessuna partenza prende la metà vuota del {train}, che quindi è esclusa dal piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>No departure takes the empty cars of {train}, so they count as parked.</source>
      <translation>Nessuna partenza prende i carri vuoti del {train}, che quindi contano come in ricovero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/standing.py" />
      <source>If one does, name this train in its [Trains.Wagons from].</source>
      <translation>Se una li prende, indicare questo treno nella sua colonna [Trains.Wagons from].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>The flow model ignores the yard rules, except [Places.Crane gangs]. Here these are: [{names}].</source>
      <translation>Il modello di flusso ignora le regole dello scalo, tranne [Places.Crane gangs]. Qui si tratta di: [{names}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>Use the dispatch model for them to count.</source>
      <translation>Perché contino, usare il modello operativo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>The slot of {train} ends on {time:%Y-%m-%d} at {time:%H:%M}, before it is in.</source>
      <translation>Lo slot di {train} finisce il {time:%Y-%m-%d} alle {time:%H:%M}, prima del suo arrivo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>The slot of {train} starts on {time:%Y-%m-%d} at {time:%H:%M}, after it is due out.</source>
      <translation>Lo slot di {train} inizia il {time:%Y-%m-%d} alle {time:%H:%M}, dopo la sua ora di partenza.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>The slot of {train} ends at an earlier time of day than it starts, so it is taken to end on {time:%Y-%m-%d} at {time:%H:%M}.</source>
      <translation>Lo slot del {train} finisce a un’ora che precede quella di inizio, quindi si intende che finisca il {time:%Y-%m-%d} alle {time:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>If the two times are swapped, correct them.</source>
      <translation>Se le due ore sono invertite, correggerle.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>A time of day means the one nearest to the train's. Correct it, or give its date.</source>
      <translation>Un'ora senza data è quella più vicina all'ora del treno. Correggerla o indicarne la data.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>{locomotive} has no crew at any time of the plan, so it does no work.</source>
      <translation>{locomotive} non ha una squadra in nessun momento del piano, quindi non lavora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>If it should, check the times and [Crews.Days] of its duties.</source>
      <translation>Se deve lavorare, controllare gli orari e la colonna [Crews.Days] dei suoi turni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>Train {train} has no empty wagons, and will be missed: the sets that suit it serve other trains, or cannot get to it.</source>
      <translation>Il treno {train} non ha carri vuoti e non sarà effettuato: le mute adatte servono altri treni o non possono raggiungerlo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>Train {train} has no empty wagons, and will be missed: no set of its company has as many cars.</source>
      <translation>Il treno {train} non ha carri vuoti e non sarà effettuato: nessuna muta della sua impresa ha abbastanza carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>Add an arrival that brings them, or a free set to the [Standing] sheet.</source>
      <translation>Aggiungere un arrivo che li porti, o una muta libera nel foglio [Standing].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/building/yard_notes.py" />
      <source>A closure keeps {locomotive} from its base {base} at {time}, so that is waived.</source>
      <translation>Un'interruzione impedisce a {locomotive} di essere alla base {base} alle {time}, quindi l'obbligo decade.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/days.py" />
      <source>“{text}” has fewer than seven digits, so it may have lost zeros at its start.</source>
      <translation>“{text}” ha meno di sette cifre: può aver perso degli zeri iniziali.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/days.py" />
      <source>Format the cell as text and type all seven, like {digits}.</source>
      <translation>Formattare la cella come testo e scriverle tutte e sette, come {digits}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/days.py" />
      <source>“{text}” does not name days of the week.</source>
      <translation>“{text}” non indica giorni della settimana.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/days.py" />
      <source>Write them like Mo-Fr, or 135 for Monday, Wednesday and Friday, or 1111100.</source>
      <translation>Scriverli come lu-ve, oppure 135 per lunedì, mercoledì e venerdì, oppure 1111100.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>“{text}” cannot be read as a time.</source>
      <translation>“{text}” non si può leggere come ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>Write it like 22:30, or with its date like 2026-03-02 22:30.</source>
      <translation>Scriverla come 22:30, o con la data come 2026-03-02 22:30.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>“{text}” cannot be read as a date.</source>
      <translation>“{text}” non è leggibile come data.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>Write it like 2026-03-02.</source>
      <translation>Scriverla come 2026-03-02.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>[.Date] and [.Time] do not agree.</source>
      <translation>[.Date] e [.Time] non concordano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>Give only the day in [.Date], and only the time in [.Time].</source>
      <translation>Indicare solo il giorno in [.Date] e solo l'orario in [.Time].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>“{text}” is not a list of times of day.</source>
      <translation>“{text}” non è un elenco di ore del giorno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>Write it like 06:00, 14:00, 22:00.</source>
      <translation>Scriverlo come 06:00, 14:00, 22:00.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>Write the year first: {one} or {other}.</source>
      <translation>Scrivere prima l'anno: {one} oppure {other}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>“{text}” is a date with no time.</source>
      <translation>“{text}” è una data senza ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/moments.py" />
      <source>The number {text} may mean {one} or {other}.</source>
      <translation>Il numero {text} può significare {one} oppure {other}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>“{text}” is not a number that [.{column}] can take.</source>
      <translation>“{text}” non è un numero valido per [.{column}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>Type a plain number, such as 12.</source>
      <translation>Scrivere un semplice numero, ad esempio 12.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>Type a number, or {word}.</source>
      <translation>Scrivere un numero, oppure {word}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>{number:g} is not a whole number.</source>
      <translation>{number:g} non è un numero intero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>Type a whole number.</source>
      <translation>Scrivere un numero intero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>In “{text}” the mark may set off thousands or decimals.</source>
      <translation>In “{text}” il separatore può indicare le migliaia o i decimali.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/numbers.py" />
      <source>Type it without a thousands mark, and with at most two decimals.</source>
      <translation>Scriverlo senza separatore delle migliaia e con al più due decimali.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/periods.py" />
      <source>“{text}” cannot be read as dates.</source>
      <translation>“{text}” non si può leggere come date.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/periods.py" />
      <source>Write them like 2026-03-02, 2026-06-15 to 2026-09-01.</source>
      <translation>Scrivile così: 2026-03-02, 2026-06-15 al 2026-09-01.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/time_formats.py" />
      <source>The numbers in this column are read as shares of a day: {number} is {time}.</source>
      <translation>I numeri di questa colonna sono letti come frazioni di giorno: {number} vale {time}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/time_formats.py" />
      <source>The numbers in this column are read as hours and minutes: {number} is {time}.</source>
      <translation>I numeri di questa colonna sono letti come ore e minuti: {number} vale {time}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/time_formats.py" />
      <source>If that is wrong, write the times like 22:30.</source>
      <translation>Se non è così, scrivere gli orari come 22:30.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>The formula here may depend on your changes, and Manovra cannot work it out.</source>
      <translation>Questa formula può dipendere dalle tue modifiche, e Manovra non sa calcolarla.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>Type the value, or undo the change and make it in your spreadsheet program.</source>
      <translation>Scrivi il valore, oppure annulla la modifica e falla nel foglio di calcolo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>The cell shows the error {code}.</source>
      <translation>La cella mostra l'errore {code}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>Mend its formula, or type the value.</source>
      <translation>Correggerne la formula, oppure scrivere il valore.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>The cell holds a formula with no stored result.</source>
      <translation>La cella contiene una formula senza risultato memorizzato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>Open the workbook in your spreadsheet program and save it again, or type the value.</source>
      <translation>Aprire il file nel foglio di calcolo e salvarlo di nuovo, oppure scrivere il valore.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>The cell holds a date or time, where text is expected.</source>
      <translation>La cella contiene una data o un'ora dove è atteso un testo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>Format the cell as text and type it again.</source>
      <translation>Formattare la cella come testo e riscriverla.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>[.{column}] cannot be “{text}”.</source>
      <translation>[.{column}] non può essere “{text}”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>There is no time zone “{name}”.</source>
      <translation>Il fuso orario “{name}” non esiste.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/cells/values.py" />
      <source>Give a region and city, such as Europe/Rome, or leave it blank.</source>
      <translation>Indicare regione e città, ad esempio Europe/Rome, oppure lasciare vuoto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/examples.py" />
      <source>Could not write the examples to {folder}: {reason}. Choose another folder.</source>
      <translation>Impossibile scrivere gli esempi in {folder}: {reason}. Scegliere un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>Row {row} of the text file cannot be split into cells.</source>
      <translation>La riga {row} del file di testo non si può dividere in celle.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>Check its quotation marks, or save it as a workbook (.xlsx).</source>
      <translation>Controllarne le virgolette, oppure salvarlo come file Excel (.xlsx).</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>The file does not state its encoding. It is read as {encoding}, as in “{text}”.</source>
      <translation>Il file non dichiara la codifica. È letto come {encoding}, per esempio “{text}”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>If that looks wrong, save it as CSV UTF-8.</source>
      <translation>Se sembra sbagliato, salvarlo come CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>The file is neither an Excel workbook nor a table saved as text.</source>
      <translation>Il file non è né un file Excel né una tabella salvata come testo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/csv_grid.py" />
      <source>Save it as an Excel workbook (.xlsx).</source>
      <translation>Salvarlo come file Excel (.xlsx).</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/errors.py" />
      <source>The file is damaged, or is not an ordinary Excel workbook.</source>
      <translation>Il file è danneggiato, o non è un normale file Excel.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/errors.py" />
      <source>The workbook is protected by a password.</source>
      <translation>Il file è protetto da password.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/errors.py" />
      <source>Save a copy without one.</source>
      <translation>Salvarne una copia senza password.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/errors.py" />
      <source>Open it in your spreadsheet program and save it as an Excel workbook (.xlsx).</source>
      <translation>Aprirlo nel foglio di calcolo e salvarlo come file Excel (.xlsx).</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>The file is a PDF document.</source>
      <translation>Il file è un documento PDF.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>Ask for it as a workbook or a CSV file.</source>
      <translation>Richiederlo come file Excel o CSV.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>This is a folder.</source>
      <translation>Questa è una cartella.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>Choose a workbook in it.</source>
      <translation>Scegliere un file Excel al suo interno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>There is no file {path}.</source>
      <translation>Il file {path} non esiste.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>Check its name and folder.</source>
      <translation>Controllarne il nome e la cartella.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>The file cannot be opened: {reason}.</source>
      <translation>Impossibile aprire il file: {reason}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>Close it in other programs, and check that you may read it.</source>
      <translation>Chiuderlo negli altri programmi e controllare di avere il permesso di leggerlo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>Open {file} instead.</source>
      <translation>Aprire invece {file}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/files.py" />
      <source>This file is only Excel's mark that a workbook is open.</source>
      <translation>Con questo file Excel segnala soltanto che un altro file è aperto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/html_grids.py" />
      <source>The file is a web page or an XML document with no table in it.</source>
      <translation>Il file è una pagina web o un documento XML senza tabelle.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/xlsb_grids.py" />
      <source>In an .xlsb file, Manovra cannot see what is struck through, merged or in error.</source>
      <translation>In un file .xlsb Manovra non vede le celle barrate, unite o in errore.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/xlsb_grids.py" />
      <source>If the list has such cells, save it as .xlsx.</source>
      <translation>Se l'elenco ha celle del genere, salvalo come .xlsx.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/xlsx_grids.py" />
      <source>The workbook was written by a newer Manovra.</source>
      <translation>Il file è stato scritto da una versione più recente di Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/xlsx_grids.py" />
      <source>The workbook's formats are damaged, so its cells are read without them.</source>
      <translation>I formati del file sono danneggiati, perciò le celle sono lette senza.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/formats/xlsx_grids.py" />
      <source>Check train numbers that start with a zero.</source>
      <translation>Controllare i numeri di treno che iniziano con zero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/headers.py" />
      <source>The sheet has no row of column titles.</source>
      <translation>Il foglio non ha una riga con i titoli delle colonne.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/headers.py" />
      <source>Put these above the table: [{titles}].</source>
      <translation>Scrivere sopra la tabella: [{titles}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/looks.py" />
      <source>“{text}” is struck through, and is not read.</source>
      <translation>“{text}” è barrato e non viene letto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/looks.py" />
      <source>This row is struck through, but it is read like the others.</source>
      <translation>Questa riga è barrata, ma viene letta come le altre.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/looks.py" />
      <source>Delete it if it should not count.</source>
      <translation>Eliminarla se non deve contare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/looks.py" />
      <source>This row has a colour of its own, but it is read like the others.</source>
      <translation>Questa riga ha un colore diverso, ma è letta come le altre.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/looks.py" />
      <source>If the colour means that the train does not run, set its [Trains.Status] to cancelled.</source>
      <translation>Se il colore indica che il treno non circola, scrivi soppresso nella colonna [Trains.Status].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/non_data_rows.py" />
      <source>This row is taken for a total or a remark, and ignored.</source>
      <translation>Questa riga è considerata un totale o un commento, e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/own_use.py" />
      <source>This sheet does not seem to hold the duties of locomotives, and is ignored.</source>
      <translation>Questo foglio non sembra contenere i turni delle locomotive e viene ignorato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/own_use.py" />
      <source>For duties it needs the columns [Crews.Locomotive], [Crews.From] and [Crews.Until].</source>
      <translation>Per i turni servono le colonne [Crews.Locomotive], [Crews.From] e [Crews.Until].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/own_use.py" />
      <source>For a log it needs the columns [Log.Time] and [Log.Event], with events such as arrived or moved.</source>
      <translation>Per un registro servono le colonne [Log.Time] e [Log.Event], con eventi come arrivato o manovrato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/own_use.py" />
      <source>This sheet seems to hold something of your own, and is ignored.</source>
      <translation>Questo foglio sembra contenere dati propri dell'utente, ed è ignorato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/own_use.py" />
      <source>For a list of causes it needs the column [Causes.Cause].</source>
      <translation>Per un elenco di cause serve la colonna [Causes.Cause].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Hidden rows are read like the others. This sheet has {count}.</source>
      <translation>Le righe nascoste sono lette come le altre. Questo foglio ne ha {count}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Delete those that should not count.</source>
      <translation>Eliminare quelle che non devono contare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Add a column for each car type in use, with its name as the title: {names}.</source>
      <translation>Aggiungere una colonna per ogni tipo di carro in uso, con il suo nome come titolo: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>The sheet has no column of car counts.</source>
      <translation>Il foglio non ha alcuna colonna con il numero dei carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>“{name}” is not a setting, and is ignored.</source>
      <translation>“{name}” non è un'impostazione, e si ignora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>[Settings.{setting}] is set twice.</source>
      <translation>L'impostazione [Settings.{setting}] compare due volte.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Delete one of the rows.</source>
      <translation>Eliminare una delle righe.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>[.{column}] is blank.</source>
      <translation>La cella [.{column}] è vuota.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Fill it in, or delete the row.</source>
      <translation>Compilarla, oppure eliminare la riga.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Fill it in. For a train that runs regularly, give its [Trains.Days] instead.</source>
      <translation>Compilarla. Per un treno periodico, compilare invece [Trains.Days].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>[.Date] is blank, but other rows have one.</source>
      <translation>La cella [.Date] è vuota, ma altre righe hanno una data.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>There cannot be {count:g} cars of type {name}.</source>
      <translation>I carri di tipo {name} non possono essere {count:g}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/records.py" />
      <source>Give 0 or more.</source>
      <translation>Indicare 0 o più.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>This sheet and “{other}” are both the [{sheet}] sheet.</source>
      <translation>Questo foglio e “{other}” sono entrambi il foglio [{sheet}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>Rename or delete the one that is not in use.</source>
      <translation>Rinominare o eliminare quello che non si usa.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>This sheet is hidden, but it is the only timetable, so it is read.</source>
      <translation>Questo foglio è nascosto, ma è l'unico orario, quindi viene letto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>Check that it is current.</source>
      <translation>Controlla che sia aggiornato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>This sheet is hidden, so the visible timetable is read instead.</source>
      <translation>Questo foglio è nascosto, quindi viene letto l'orario visibile.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>The file is not an Excel workbook, and as text it has no column titles that Manovra knows.</source>
      <translation>Il file non è un file Excel e, come testo, non ha titoli di colonna noti a Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>A timetable needs [Trains.Train], [Trains.Direction], [Trains.Time] and [Trains.Station]. For another layout, use Import.</source>
      <translation>Un orario richiede [Trains.Train], [Trains.Direction], [Trains.Time] e [Trains.Station]. Per un altro formato, usare Importa.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>This row stands above the column titles, and is ignored.</source>
      <translation>Questa riga sta sopra i titoli delle colonne ed è ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>Move it below them if it should count.</source>
      <translation>Spostarla sotto i titoli se deve contare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/sheets.py" />
      <source>This sheet is not one that Manovra reads, and is ignored.</source>
      <translation>Questo foglio non è tra quelli che Manovra legge, e viene ignorato.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>This column has no title, and is ignored.</source>
      <translation>Questa colonna non ha titolo, e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>There are two columns for {title}.</source>
      <translation>Ci sono due colonne per {title}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Rename or delete one of them.</source>
      <translation>Rinominarne o eliminarne una.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>This second column for {title} adds nothing, and is ignored.</source>
      <translation>Questa seconda colonna per {title} non aggiunge nulla ed è ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Column “{title}” seems to count cars, but there is no such car type.</source>
      <translation>La colonna “{title}” sembra contare carri, ma non esiste un tale tipo di carro.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Correct the title (“{name}”?), or add the type to the [Car types] sheet.</source>
      <translation>Correggere il titolo (“{name}”?), oppure aggiungere il tipo al foglio [Car types].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Column “{title}” seems to hold something of your own, and is ignored.</source>
      <translation>La colonna “{title}” sembra contenere dati propri dell'utente e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Manovra would read it so:</source>
      <translation>Manovra la leggerebbe così:</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Column “{title}” is not one that Manovra reads, and is ignored.</source>
      <translation>La colonna “{title}” non è tra quelle che Manovra legge, e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Did you mean “[{name}]”?</source>
      <translation>Forse si intendeva “[{name}]”?</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>The column [.{title}] is missing.</source>
      <translation>Manca la colonna [.{title}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>If “{title}” is that column, correct its title.</source>
      <translation>Se quella colonna è “{title}”, correggerne il titolo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/layout/titles.py" />
      <source>Add it to the titles in row {row}.</source>
      <translation>Aggiungerla ai titoli nella riga {row}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/limits.py" />
      <source>The file is too large to be a timetable: it holds over {size} MB.</source>
      <translation>Il file è troppo grande per essere un orario: contiene più di {size} MB.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/limits.py" />
      <source>There are more than {most} rows.</source>
      <translation>Ci sono più di {most} righe.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/limits.py" />
      <source>There are more than {most} cells.</source>
      <translation>Ci sono più di {most} celle.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/limits.py" />
      <source>Copy the sheets and rows that the plan needs into a new workbook.</source>
      <translation>Copiare in un nuovo file Excel i fogli e le righe che servono al piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/loading.py" />
      <source>The file is open in a spreadsheet program. It is read as it was last saved.</source>
      <translation>Il file è aperto in un foglio di calcolo. È letto com'era all'ultimo salvataggio.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/loading.py" />
      <source>Save it there for its latest changes to count.</source>
      <translation>Salvarlo lì perché contino le ultime modifiche.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/loading.py" />
      <source>This sheet takes the place of {sheet} in {file}.</source>
      <translation>Questo foglio sostituisce {sheet} di {file}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>The timetable makes about {count} trains in the plan, and the most is {most}.</source>
      <translation>L'orario produce circa {count} treni nel piano, e il massimo è {most}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>Plan fewer hours, or give the trains their dates.</source>
      <translation>Pianificare meno ore, o indicare le date dei treni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>A plan cannot look {hours:g} hours ahead.</source>
      <translation>Un piano non può guardare avanti di {hours:g} ore.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>Give auto, or a number from 0 to {most}.</source>
      <translation>Indicare auto, o un numero da 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>The sheet [{names}] is missing.</source>
      <translation>Manca il foglio [{names}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>Add it, or open the file that has it together with this one.</source>
      <translation>Aggiungerlo, oppure aprire insieme a questo il file che lo contiene.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>These sheets are missing: [{names}].</source>
      <translation>Mancano questi fogli: [{names}].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>Add them, or open the file that has them together with this one.</source>
      <translation>Aggiungerli, oppure aprire insieme a questo il file che li contiene.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>The sheet has no rows.</source>
      <translation>Il foglio non ha righe.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/reading.py" />
      <source>Fill it in below the column titles.</source>
      <translation>Compilarlo sotto i titoli delle colonne.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/__init__.py" />
      <source>{file} was not saved. Give it a name ending in .xlsx.</source>
      <translation>{file} non è stato salvato. Dargli un nome che termini in .xlsx.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/__init__.py" />
      <source>{file} was not saved, since a new workbook would replace all of it. Choose another name.</source>
      <translation>{file} non è stato salvato, perché un nuovo file lo sostituirebbe per intero. Scegliere un altro nome.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/__init__.py" />
      <source>It has no file yet.</source>
      <translation>Non ha ancora un file.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/__init__.py" />
      <source>It is an example that belongs to Manovra.</source>
      <translation>È un esempio che appartiene a Manovra.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/__init__.py" />
      <source>It was changed by another program after it was opened, and that work would be lost.</source>
      <translation>È stato modificato da un altro programma dopo l'apertura, e quel lavoro andrebbe perso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/errors.py" />
      <source>{file} was not saved. {reason} Use Save as to write a new workbook.</source>
      <translation>{file} non è stato salvato. {reason} Usare “Salva come nuovo file Excel”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/errors.py" />
      <source>The workbook</source>
      <translation>Il file</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>It holds something that Manovra cannot be sure to keep.</source>
      <translation>Contiene qualcosa che Manovra non è certo di poter conservare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>Formulas in the sheet {sheet} depend on your changes.</source>
      <translation>Alcune formule del foglio {sheet} dipendono dalle modifiche fatte.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>A text file holds one sheet only.</source>
      <translation>Un file di testo contiene un solo foglio.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>Manovra reads the {kind} format, but does not write it.</source>
      <translation>Manovra legge il formato {kind}, ma non lo scrive.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>Its cells are set apart only by spaces.</source>
      <translation>Le sue celle sono separate solo da spazi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>The timetable was put together from sheets that are laid out in another way.</source>
      <translation>L'orario è stato composto da fogli disposti in altro modo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>The formula in {sheet} {cell} depends on your changes, and only a spreadsheet program can work it out.</source>
      <translation>La formula in {sheet} {cell} dipende dalle modifiche, e solo un foglio di calcolo può ricalcolarla.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_place.py" />
      <source>{sheet} {cell} would not read back as you see it here.</source>
      <translation>{sheet} {cell} non verrebbe riletta come appare qui.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_text.py" />
      <source>Its encoding has no “{letter}”.</source>
      <translation>La sua codifica non ha il carattere “{letter}”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_text.py" />
      <source>A spreadsheet program would take “{text}” in a text file for a formula.</source>
      <translation>In un file di testo, un foglio di calcolo prenderebbe “{text}” per una formula.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_workbook.py" />
      <source>The formula in {sheet} {cell} refers to a row that you removed.</source>
      <translation>La formula in {sheet} {cell} si riferisce a una riga eliminata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_workbook.py" />
      <source>The sheet {sheet} is protected against this change.</source>
      <translation>Il foglio {sheet} è protetto da questa modifica.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/in_workbook.py" />
      <source>A title of the Excel table {name} was changed, and formulas may use it.</source>
      <translation>È stato cambiato un titolo della tabella Excel {name}, che le formule potrebbero usare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/moving_rows.py" />
      <source>Rows cannot be moved in {sheet}: it has a pivot table, a control or the like.</source>
      <translation>In {sheet} non si possono spostare righe: contiene una tabella pivot, un controllo o simili.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/moving_rows.py" />
      <source>A chart, a name or a rule refers to a row that you removed from {sheet}: {formula}.</source>
      <translation>Un grafico, un nome o una regola si riferisce a una riga eliminata da {sheet}: {formula}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/moving_rows.py" />
      <source>The Excel table {name} would lose its titles, its totals or all its rows.</source>
      <translation>La tabella Excel {name} perderebbe i titoli, i totali o tutte le righe.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/moving_rows.py" />
      <source>The change falls within the array formula that starts in {sheet} {cell}.</source>
      <translation>La modifica cade nella formula di matrice che inizia in {sheet} {cell}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/new_workbook.py" />
      <source>From here on, give each car type a column, with the type as its title.</source>
      <translation>Da qui in poi, una colonna per ogni tipo di carro, con il tipo come titolo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/spreadsheet.py" />
      <source>It is signed, and any change would void the signature.</source>
      <translation>È firmato, e ogni modifica invaliderebbe la firma.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/spreadsheet.py" />
      <source>It is protected against new sheets.</source>
      <translation>È protetto dall'aggiunta di fogli.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/saving/spreadsheet.py" />
      <source>It has another sheet called {sheet} already.</source>
      <translation>Ha già un altro foglio chiamato {sheet}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the plan starts, and its costs.</source>
      <translation>Quando inizia il piano, e i suoi costi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Only Start is needed.</source>
      <translation>Serve solo Inizio.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Blank keeps the default.</source>
      <translation>Se vuoto, vale il valore predefinito.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The date and time at which the plan starts.</source>
      <translation>La data e l'ora in cui inizia il piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How many hours the plan covers.</source>
      <translation>Quante ore copre il piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>All times are rounded to steps.</source>
      <translation>Tutti gli orari sono arrotondati al passo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The extra time to fetch cars from a storage park.</source>
      <translation>Il tempo in più per prelevare carri da un fascio di deposito.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Flow model: the cars in a train move.</source>
      <translation>Modello di flusso: i carri di una manovra di treno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Flow model: the cars in a group move.</source>
      <translation>Modello di flusso: i carri di una manovra di gruppo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each carload in the yard, in each time step of the plan.</source>
      <translation>Punti di penalità per ogni carico nel piazzale, a ogni intervallo di tempo del piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each car on the move, in each time step of the plan.</source>
      <translation>Punti di penalità per ogni carro in movimento, a ogni intervallo di tempo del piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each move of a whole train.</source>
      <translation>Punti di penalità per ogni manovra di un treno intero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each move of half a train, or of a group of cars.</source>
      <translation>Punti di penalità per ogni manovra di mezzo treno o di un gruppo di carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each link that a locomotive crosses alone.</source>
      <translation>Punti di penalità per ogni collegamento che una locomotiva percorre isolata.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each car that is late, in each time step of the plan.</source>
      <translation>Punti di penalità per ogni carro in ritardo, a ogni intervallo di tempo del piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each car of a train or a Due that the plan does not meet at all.</source>
      <translation>Punti di penalità per ogni carro di un treno non effettuato, o di una Scadenza mancata del tutto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each car of a departure, for each time step of margin lost.</source>
      <translation>Punti di penalità per ogni carro di una partenza, per ogni intervallo di margine perso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What a replan must save to retime a move or a crane job. No part of the cost.</source>
      <translation>Quanto deve risparmiare una ripianificazione per spostare una manovra o un lavoro delle gru. Non fa parte del costo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How long before its checks a departure should be on its track.</source>
      <translation>Quanto prima delle verifiche un treno in partenza deve essere sul suo binario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How long an arrival stands before its first move.</source>
      <translation>Quanto sosta un treno in arrivo prima della sua prima manovra.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>With kept, unloaded wagons hold a track until a departure takes them.</source>
      <translation>Con mantenuti, i carri scaricati occupano un binario finché una partenza non li prende.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How long a locomotive needs to take on wagons. A through run pays it once.</source>
      <translation>Il tempo che serve a una locomotiva per agganciare i carri. In una corsa diretta conta una volta sola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How far past its end the plan provides for later trains: hours, or auto.</source>
      <translation>Fin dove, oltre la sua fine, il piano tiene conto dei treni successivi: ore, oppure auto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The times at which shifts begin, separated by commas.</source>
      <translation>Le ore di inizio dei turni, separate da virgole.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Such as Europe/Rome. It matters on the nights when the clocks change.</source>
      <translation>Ad esempio Europe/Rome. Conta nelle notti in cui cambia l'ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Terminals, stations and storage parks.</source>
      <translation>Terminal, stazioni e fasci di deposito.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The name that the other sheets use.</source>
      <translation>Il nome usato dagli altri fogli.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>External station: where main-line trains arrive and leave. Internal station: tracks inside the port, for shunting and waiting only. Terminal: where cranes load and unload. Storage: where cars are parked.</source>
      <translation>Stazione esterna: dove arrivano e partono i treni di linea. Stazione interna: binari dentro il porto, solo per manovra e attesa. Terminal: dove le gru caricano e scaricano. Deposito: dove si ricoverano i carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Terminals only: cars loaded or unloaded in an hour.</source>
      <translation>Solo per i terminal: carri caricati o scaricati in un'ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for each car here, in each time step of the plan. Usually left blank.</source>
      <translation>Punti di penalità per ogni carro in sosta qui, a ogni intervallo di tempo del piano. Di solito si lascia vuoto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Terminals only: jobs at a time, each at the [Places.Crane rate]. Blank is 1.</source>
      <translation>Solo terminal: i lavori contemporanei, ciascuno al ritmo di [Places.Crane rate (cars/h)]. Vuoto vale 1.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The tracks of each place.</source>
      <translation>I binari di ogni località.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The place that the track belongs to.</source>
      <translation>La località a cui appartiene il binario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Any name, such as 1, 4a or III.</source>
      <translation>Un nome qualsiasi, ad esempio 1, 4a o III.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The length that cars can use.</source>
      <translation>La lunghezza utile per i carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Usually left blank. In the flow model, whether a whole train can be moved from this track.</source>
      <translation>Di solito si lascia vuoto. Nel modello di flusso, se da questo binario si può muovere un treno intero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The lines between places. Each serves both ways.</source>
      <translation>Le linee tra le località. Ognuna vale nei due sensi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The end on the side of the quay.</source>
      <translation>L'estremo lato banchina.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The end on the side of the main line.</source>
      <translation>L'estremo lato linea.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How many tracks run side by side.</source>
      <translation>Quanti binari corrono affiancati.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The running time.</source>
      <translation>Il tempo di percorrenza.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Shunting locomotives, by area.</source>
      <translation>Le locomotive da manovra, per zona.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The locomotives of area Port are called Port 1, Port 2, …</source>
      <translation>Le locomotive della zona Porto si chiamano Porto 1, Porto 2, …</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How many locomotives work there.</source>
      <translation>Quante locomotive vi lavorano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The places of the area, separated by commas.</source>
      <translation>Le località della zona, separate da virgole.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Their place at [Settings.Start]: one for all, or one each, with commas.</source>
      <translation>Dove sono all'ora di [Settings.Start]: una località per tutte, o una per ciascuna, separate da virgole.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The kinds of car that trains are made of.</source>
      <translation>I tipi di carro che compongono i treni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Also the title of its column of counts in the other sheets.</source>
      <translation>È anche il titolo della sua colonna di quantità negli altri fogli.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The railway company that runs it.</source>
      <translation>L'impresa ferroviaria che lo fa circolare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The length of one car.</source>
      <translation>La lunghezza di un carro.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How long a train with such cars is checked before it leaves.</source>
      <translation>Quanto durano le verifiche prima della partenza per un treno con questi carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The day of the time beside it.</source>
      <translation>Il giorno dell'ora che le sta accanto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The first day on which a regular train runs.</source>
      <translation>Il primo giorno in cui circola un treno periodico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The last day on which a regular train runs.</source>
      <translation>L'ultimo giorno in cui circola un treno periodico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The dates or periods within which a regular train runs.</source>
      <translation>Le date o i periodi in cui circola un treno periodico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The dates on which it does not run.</source>
      <translation>Le date in cui non circola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Further dates on which a regular train runs.</source>
      <translation>Altre date in cui circola un treno periodico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The timetable.</source>
      <translation>L'orario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The train's number.</source>
      <translation>Il numero del treno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>An arrival brings export cargo; a departure takes import cargo away.</source>
      <translation>Un arrivo porta merce export; una partenza porta via merce import.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>A date and time, or only a time of day for a train that runs regularly.</source>
      <translation>Data e ora, oppure solo l'ora per un treno periodico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where it comes in from the main line or leaves for it: an external station.</source>
      <translation>Dove arriva dalla linea o parte per la linea: una stazione esterna.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Its track at the station. Blank lets the plan choose.</source>
      <translation>Il suo binario in stazione. Se vuoto, lo sceglie il piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where it is unloaded or loaded. Blank lets the plan choose.</source>
      <translation>Dove viene scaricato o caricato. Se vuoto, lo sceglie il piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Departures: when loading may start.</source>
      <translation>Partenze: quando può iniziare il carico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Arrivals: when unloading should be over.</source>
      <translation>Arrivi: entro quando deve finire lo scarico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Departures: the arrival whose cars it takes. Its counts can stay blank.</source>
      <translation>Partenze: l'arrivo di cui prende i carri. Le quantità possono restare vuote.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>With a time of day: the days it runs, such as Mo-Fr or 135. Blank is daily.</source>
      <translation>Con la sola ora: i giorni di circolazione, ad esempio lu-ve o 135. Se vuoto, tutti i giorni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the cranes may start on this train.</source>
      <translation>Da quando le gru possono lavorare questo treno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the cranes should be done with it.</source>
      <translation>Entro quando le gru dovrebbero aver finito.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>An empty train needs no cranes. Blank is loaded.</source>
      <translation>Un treno vuoto non ha bisogno delle gru. Senza indicazione è carico.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When it is now thought to run. Punctuality is still told against [Trains.Time].</source>
      <translation>L'ora a cui è previsto adesso. La puntualità si misura sempre rispetto a [Trains.Time].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>A cancelled train is left out. Blank means that it runs.</source>
      <translation>Un treno soppresso è escluso. Vuoto significa che circola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The cars that are in the port at Start.</source>
      <translation>I carri presenti in porto all'Inizio.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Their train. Or give counts, and a name to make empty cars a free set.</source>
      <translation>Il loro treno. Oppure indicare le quantità, e un nome per fare dei carri vuoti una muta libera.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where they stand. Flow model: Yard for cargo in the yard.</source>
      <translation>Dove sostano. Modello di flusso: Yard per la merce in piazzale.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The track that they stand on.</source>
      <translation>Il binario su cui sostano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What the cars carry.</source>
      <translation>Che cosa trasportano i carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>For a train that stands in two halves.</source>
      <translation>Per un treno che sosta diviso in due metà.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What is out of use, and when.</source>
      <translation>Che cosa è fuori servizio, e quando.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>A row for a link closes one of its tracks.</source>
      <translation>Una riga per un collegamento ne interrompe un binario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The place; for a locomotive, its area.</source>
      <translation>La località; per una locomotiva, la sua zona.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The track, the link's other end, the locomotive, or how many gangs.</source>
      <translation>Il binario, l'altro capo del collegamento, la locomotiva, o quante squadre gru.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When it closes. A time of day means every day.</source>
      <translation>Quando inizia l'interruzione. La sola ora vale per ogni giorno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When it is open again. Blank means until further notice.</source>
      <translation>Quando riapre. Vuoto significa fino a nuovo avviso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When each locomotive has a crew. One with no row here always has one.</source>
      <translation>Quando ogni locomotiva ha una squadra. Se non compare qui, ne ha sempre una.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Its area and number, such as Port 1.</source>
      <translation>La sua zona e il suo numero, ad esempio Porto 1.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the duty starts. A time of day means every day.</source>
      <translation>Quando inizia il turno. Un'ora senza data vale ogni giorno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the duty ends.</source>
      <translation>Quando finisce il turno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The crew's name, for the printed sheets.</source>
      <translation>Il nome della squadra, per i fogli stampati.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>With a time of day: the days it starts on, such as Mo-Fr. Blank is daily.</source>
      <translation>Con un'ora senza data: i giorni in cui inizia, ad esempio lun-ven. Vuoto vale ogni giorno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where the locomotive is when the duty starts and ends.</source>
      <translation>Dove si trova la locomotiva all'inizio e alla fine del turno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>How long the break lasts. The plan chooses when.</source>
      <translation>Quanto dura la pausa. Il piano sceglie quando.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The break's earliest start. Blank is a quarter into the duty.</source>
      <translation>Il primo inizio possibile della pausa. Vuoto vale a un quarto del turno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The break's latest end. Blank is three quarters into the duty.</source>
      <translation>L'ultima fine possibile della pausa. Vuoto vale a tre quarti del turno.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What really happened. A fact outranks the plan, and a blank means as planned.</source>
      <translation>Ciò che è accaduto davvero. Un fatto prevale sul piano, e una cella vuota significa come da piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When it happened; for a move or a job, when it ended.</source>
      <translation>Quando è accaduto; per una manovra o un lavoro di gru, quando è finito.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What happened.</source>
      <translation>Che cosa è accaduto.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The train, or the set of cars.</source>
      <translation>Il treno, o la muta.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>For a train that is worked in two halves.</source>
      <translation>Per un treno lavorato in due metà.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where it happened; for a move, where it ended.</source>
      <translation>Dove è accaduto; per una manovra, dove è finita.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The track at that place.</source>
      <translation>Il binario in quella località.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the move or the job began.</source>
      <translation>Quando è iniziata la manovra o il lavoro di gru.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Why it did not go as planned.</source>
      <translation>Perché non è andata come da piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Anything worth remembering.</source>
      <translation>Ciò che vale la pena di ricordare.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The set that detached cars become, or that attached cars come from.</source>
      <translation>La muta che i carri staccati formano, o da cui vengono i carri aggiunti.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The causes that a fact can be given. With no rows, the usual ones are offered.</source>
      <translation>Le cause che si possono dare a un fatto. Senza righe, sono proposte quelle abituali.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>A few words. The report adds up the delays of each cause.</source>
      <translation>Poche parole. Il consuntivo somma i ritardi di ogni causa.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Flow model: yard cargo, in place of Ready and Due.</source>
      <translation>Modello di flusso: la merce in piazzale, al posto di Pronto e Scadenza.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>When the cargo enters or leaves the yard.</source>
      <translation>Quando la merce entra nel piazzale o ne esce.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Import cargo enters; export cargo leaves.</source>
      <translation>La merce import entra; la merce export esce.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Flow model: exceptions to the costs. Later rows win.</source>
      <translation>Modello di flusso: eccezioni ai costi. Prevalgono le ultime righe.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>What is charged.</source>
      <translation>A che cosa si applica il costo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Penalty points for a move, or for a car that stands for one time step of the plan.</source>
      <translation>Punti di penalità per una manovra, o per un carro in sosta per un intervallo di tempo del piano.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Blank means both.</source>
      <translation>Se vuoto, entrambi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where cars stand or a move starts. Blank means any.</source>
      <translation>Dove sostano i carri o inizia una manovra. Se vuoto, ovunque.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Blank means any.</source>
      <translation>Se vuoto, qualsiasi.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Where a move ends. Blank means any.</source>
      <translation>Dove finisce una manovra. Se vuoto, ovunque.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>The number of cars of this type.</source>
      <translation>Il numero di carri di questo tipo.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/calls.py" />
      <source>“{text}” under {day} is neither a cross nor a time.</source>
      <translation>“{text}” sotto {day} non è né una crocetta né un'ora.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/calls.py" />
      <source>Put an x or the time on the days when the train runs, and leave the others blank.</source>
      <translation>Metti una x o l'ora nei giorni in cui il treno circola, e lascia vuoti gli altri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/calls.py" />
      <source>Train {train} is marked on no day, so it is left out.</source>
      <translation>Il treno {train} non è segnato in nessun giorno, quindi è escluso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/calls.py" />
      <source>Mark the days on which it runs.</source>
      <translation>Segna i giorni in cui circola.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/calls.py" />
      <source>The [Trains.Days] of train {train} are not those that are marked.</source>
      <translation>Per il treno {train}, i giorni in [Trains.Days] non sono quelli segnati.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>Train {train} is struck through, so it is left out.</source>
      <translation>Il treno {train} è barrato, quindi è escluso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>If it runs, type its number anew, or remove the line through it.</source>
      <translation>Se circola, riscrivi il suo numero o togli la barratura.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>This cell is struck through, so it counts as blank.</source>
      <translation>Questa cella è barrata, quindi conta come vuota.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>“{text}” may cancel train {train} on some days only.</source>
      <translation>“{text}” potrebbe sopprimere il treno {train} solo in alcuni giorni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>Put those days in a column [Trains.Except], or write only “cancelled”.</source>
      <translation>Metti quei giorni in una colonna [Trains.Except], oppure scrivi solo “soppresso”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>Train {train} is planned, although this cell says “{text}”.</source>
      <translation>Il treno {train} è pianificato, anche se questa cella dice “{text}”.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cancellations.py" />
      <source>If it does not run, set its [Trains.Status] to cancelled.</source>
      <translation>Se non circola, scrivi soppresso nella colonna [Trains.Status].</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>{train} has no cars, so it is taken for a light engine and left out.</source>
      <translation>{train} non ha carri, quindi è considerato una locomotiva isolata ed è escluso.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>If it has cars, give their number.</source>
      <translation>Se ha dei carri, indicane il numero.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>Train {train} is said to have {stated} cars, but {listed} wagons are listed for it.</source>
      <translation>Per il treno {train} sono dichiarati {stated} carri, ma ne sono elencati {listed}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>Correct the number, or the rows of its wagons.</source>
      <translation>Correggi il numero, o le righe dei suoi carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>the length in cars of {metres:g} m, rounded up</source>
      <translation>la lunghezza in carri da {metres:g} m, arrotondata per eccesso</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>There is no car type “{name}”.</source>
      <translation>Il tipo di carro “{name}” non esiste.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>car type {name}</source>
      <translation>tipo di carro {name}</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>Give it in a column [Trains.Car type], or title the column of counts with it: {names}.</source>
      <translation>Indicalo in una colonna [Trains.Car type], o usalo come titolo della colonna dei carri: {names}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/cars.py" />
      <source>The list does not say of which type these cars are.</source>
      <translation>L'elenco non dice di che tipo sono questi carri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>In “{text}” the weekday is not that of the date.</source>
      <translation>In “{text}” il giorno della settimana non è quello della data.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>These trains are listed under “{text}”, but the plan starts on {day:%Y-%m-%d}.</source>
      <translation>Questi treni sono elencati sotto “{text}”, ma il piano inizia il {day:%Y-%m-%d}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>The list is headed “{text}”, but the plan starts on {day:%Y-%m-%d}. Its trains are taken to run daily.</source>
      <translation>L'elenco è intitolato “{text}”, ma il piano inizia il {day:%Y-%m-%d}. I suoi treni sono considerati giornalieri.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>Check that this is the right list, and correct [Settings.Start] or the heading.</source>
      <translation>Controlla che sia l'elenco giusto, e correggi [Settings.Start] o l'intestazione.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>These trains are listed after the evening's, and are taken to run after midnight: {trains}.</source>
      <translation>Questi treni sono elencati dopo quelli della sera, e sono considerati dopo la mezzanotte: {trains}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/headings.py" />
      <source>If that is wrong, give the trains their dates.</source>
      <translation>Se non è così, indica le date dei treni.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>Column “{title}” is not read, but it seems to hold {what}.</source>
      <translation>La colonna “{title}” non viene letta, ma sembra contenere {what}.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>If it matters to the plan, give it one of Manovra's titles, or map it.</source>
      <translation>Se conta per il piano, dalle uno dei titoli di Manovra, o includila nella mappatura.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>numbers of cars</source>
      <translation>numeri di carri</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>days of the week</source>
      <translation>giorni della settimana</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>dates</source>
      <translation>date</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>further trains</source>
      <translation>altri treni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/train_list/unread.py" />
      <source>a status</source>
      <translation>uno stato</translation>
    </message>
    <message>
      <location filename="../../solver/check/__init__.py" />
      <source>There is no plan to check: the search ended without one.</source>
      <translation>Non c'è un piano da controllare: la ricerca è finita senza trovarne.</translation>
    </message>
    <message>
      <location filename="../../solver/check/__init__.py" />
      <source>The plan gives its cost as {stated}, but it comes to {cost}.</source>
      <translation>Il piano dichiara un costo di {stated}, ma il costo risulta {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/__init__.py" />
      <source>The plan says that none can cost less than {bound}, yet it costs {cost} itself.</source>
      <translation>Il piano dichiara che nessuno può costare meno di {bound}, eppure esso stesso costa {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>Train {train} is listed, but is not due to arrive or leave within the plan's hours.</source>
      <translation>Il treno {train} è elencato, ma non deve né arrivare né partire nelle ore del piano.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>The plan lists this train more than once.</source>
      <translation>Il piano elenca questo treno più di una volta.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>It is in the timetable, but not in the plan.</source>
      <translation>È nell'orario, ma non nel piano.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>Arrival of train {train} at {place}, {time}</source>
      <translation>Arrivo del treno {train} a {place}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>Departure of train {train} from {place}, {time}</source>
      <translation>Partenza del treno {train} da {place}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>The plan has this train running the other way.</source>
      <translation>Nel piano questo treno circola nel senso opposto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>The plan has it at {place}, which is not its station.</source>
      <translation>Il piano lo colloca a {place}, che non è la sua stazione.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>It cannot be given the wagons of {name}: they are not there, are taken, or do not suit it.</source>
      <translation>Non può avere i carri di {name}: non ci sono, sono già assegnati o non sono adatti.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>The plan gives it no track.</source>
      <translation>Il piano non gli assegna un binario.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>The timetable puts it on track {track}, not on track {planned}.</source>
      <translation>L'orario lo prevede sul binario {track}, non sul binario {planned}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>That is before its time of {time}.</source>
      <translation>È prima della sua ora, le {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>It must run at {time}, or a multiple of {minutes} min later.</source>
      <translation>Deve circolare alle {time}, oppure un multiplo di {minutes} min più tardi.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>That is outside the plan, which runs from {start} to {end}.</source>
      <translation>È fuori dal piano, che va dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/calls.py" />
      <source>It is {minutes} min late, but the plan says {stated} min.</source>
      <translation>Ha {minutes} min di ritardo, ma il piano ne dichiara {stated}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The train is being handled after its arrival until {time}.</source>
      <translation>Le operazioni in arrivo del treno durano fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Coupling takes {minutes} min, and the cars are not free for it until {time}.</source>
      <translation>L'aggancio richiede {minutes} min e i carri non sono liberi fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>It has been given no set of wagons.</source>
      <translation>Non gli è stata assegnata una muta di carri.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>These cars have no departure within the plan's hours to be loaded for.</source>
      <translation>Questi carri non hanno, nelle ore del piano, una partenza per cui essere caricati.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The timetable has it leave empty.</source>
      <translation>Secondo l'orario parte vuoto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its cargo is not ready until {time}.</source>
      <translation>La sua merce non è pronta fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The timetable has it worked at {terminal}.</source>
      <translation>L'orario ne prevede la lavorazione a {terminal}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its slot does not start until {time}.</source>
      <translation>Il suo slot inizia solo alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its checks take {needed} min, but it has stood there loaded for only {stood} min.</source>
      <translation>Le verifiche richiedono {needed} min, ma è rimasto lì carico solo per {stood} min.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>A train acts whole, or as its front or rear half.</source>
      <translation>Un treno si muove intero, oppure come metà di testa o di coda.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>A single car has no halves.</source>
      <translation>Un carro singolo non ha metà.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its cars are {cars}, but the plan says {stated}.</source>
      <translation>I suoi carri sono {cars}, ma il piano dichiara {stated}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The cars are not in the port at that time.</source>
      <translation>A quell'ora i carri non sono in porto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its two halves do not stand on the same track.</source>
      <translation>Le sue due metà non sostano sullo stesso binario.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The cars are still under way or under the cranes until {time}.</source>
      <translation>I carri sono ancora in movimento o sotto le gru fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>The cars stand on track {track} of {place}.</source>
      <translation>I carri sostano sul binario {track} di {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>Its two halves do not have the same load.</source>
      <translation>Le sue due metà non hanno lo stesso carico.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>At that time these cars go by the number {train}.</source>
      <translation>A quell'ora questi carri portano il numero {train}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>At that time the cars still carry export cargo.</source>
      <translation>A quell'ora i carri portano ancora merce export.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>At that time the cars are empty.</source>
      <translation>A quell'ora i carri sono vuoti.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/journey.py" />
      <source>At that time the cars carry import cargo.</source>
      <translation>A quell'ora i carri portano merce import.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>The plan gives it no locomotive.</source>
      <translation>Il piano non le assegna una locomotiva.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>The port has no locomotive called {locomotive}.</source>
      <translation>Il porto non ha una locomotiva chiamata {locomotive}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{place} is outside the area of {locomotive}.</source>
      <translation>{place} è fuori dalla zona di {locomotive}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{locomotive} is still on its way to {place} until {time}.</source>
      <translation>{locomotive} è ancora in viaggio verso {place} fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{locomotive} has been at {place} since {time}, and no light run brings it over.</source>
      <translation>{locomotive} è a {place} dalle {time}, e nessuna corsa isolata la porta qui.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{locomotive} is not free to couple at {place} until {time}.</source>
      <translation>{locomotive} non è libera per l'aggancio a {place} fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{locomotive} is out of service at {time}.</source>
      <translation>Alle {time} {locomotive} è fuori servizio.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>No one crew of {locomotive} is on duty from {start} until {end}.</source>
      <translation>Nessuna squadra di {locomotive} è in servizio per tutto il tempo dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>The crew of {locomotive} has its break from {start} until {end}.</source>
      <translation>La squadra di {locomotive} è in pausa dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>{locomotive} must be at its base, {base}, at {time}, but is at {place}.</source>
      <translation>Alle {time} {locomotive} deve essere alla sua base, {base}, ma si trova a {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/locomotives.py" />
      <source>The crew of {locomotive} gets no break of {minutes} min between {start} and {end}.</source>
      <translation>La squadra di {locomotive} non ha una pausa di {minutes} min tra le {start} e le {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/replay.py" />
      <source>No train of this number is in the port or due within the plan's hours.</source>
      <translation>Nessun treno con questo numero è in porto o previsto nelle ore del piano.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/resources.py" />
      <source>Every track of the link is taken by other runs at {time}.</source>
      <translation>Alle {time} tutti i binari del collegamento sono impegnati da altri movimenti.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/resources.py" />
      <source>A closure leaves no track of the link free at {time}.</source>
      <translation>Alle {time} un'interruzione non lascia libero alcun binario del collegamento.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/resources.py" />
      <source>The cranes are out of service at {time}.</source>
      <translation>Alle {time} le gru sono fuori servizio.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/resources.py" />
      <source>The cranes are finishing an earlier job until {time}.</source>
      <translation>Le gru stanno finendo un lavoro precedente, fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/resources.py" />
      <source>The cranes are working train {train} until {time}.</source>
      <translation>Le gru lavorano il treno {train} fino alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Another move starts from this track at the same time.</source>
      <translation>Un'altra manovra parte da questo binario alla stessa ora.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Train {train} is on track {track} of {place} at {time}, where cars are parked.</source>
      <translation>Alle {time} il treno {train} è sul binario {track} di {place}, dove ci sono carri in ricovero.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Trains {other} and {train} both stand on track {track} of {place} at {time}.</source>
      <translation>Alle {time} i treni {other} e {train} sostano entrambi sul binario {track} di {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Trains {other} and {train} both need track {track} of {place} at {time}: a train also holds its track while it runs in and while it pulls out.</source>
      <translation>Alle {time} i treni {other} e {train} richiedono entrambi il binario {track} di {place}: un treno impegna il binario anche mentre entra e mentre esce.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Train {train} needs {metres:g} m on track {track} of {place} at {time}, which has {length:g} m.</source>
      <translation>Alle {time} il treno {train} richiede {metres:g} m sul binario {track} di {place}, che ne ha {length:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Train {train} holds track {track} of {place} at {time}, while it is closed.</source>
      <translation>Alle {time} il treno {train} impegna il binario {track} di {place}, che è interrotto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/tracks.py" />
      <source>Train {train} needs track {track} of {place} at {time}, before it is clear.</source>
      <translation>Alle {time} il treno {train} richiede il binario {track} di {place}, prima che sia libero.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>{train} (front half)</source>
      <translation>{train} (metà di testa)</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>{train} (rear half)</source>
      <translation>{train} (metà di coda)</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>Move of train {rake} from {origin} track {track} to {destination}, {time}</source>
      <translation>Manovra del treno {rake} da {origin} binario {track} a {destination}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>Light run of {locomotive} from {origin} to {destination}, {time}</source>
      <translation>Corsa isolata di {locomotive} da {origin} a {destination}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>Break of {locomotive}, {time}</source>
      <translation>Pausa di {locomotive}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>No link joins {one} and {other}.</source>
      <translation>Nessun collegamento unisce {one} e {other}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>Unloading of train {rake} at {place} track {track}, {time}</source>
      <translation>Scarico del treno {rake} a {place} binario {track}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>Loading of train {rake} at {place} track {track}, {time}</source>
      <translation>Carico del treno {rake} a {place} binario {track}, {time}</translation>
    </message>
    <message>
      <location filename="../../solver/check/dispatch/work.py" />
      <source>{place} has no cranes.</source>
      <translation>{place} non ha gru.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>Its time has a time zone, but the workbook sets none.</source>
      <translation>La sua ora ha un fuso orario, ma il file Excel non ne imposta alcuno.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>It starts outside the plan, which runs from {start} to {end}.</source>
      <translation>Inizia fuori dal piano, che va dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>It must start and end on a step: every {minutes} min from {start}.</source>
      <translation>Deve iniziare e finire su un passo: ogni {minutes} min dalle {start}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>It takes {needed} min, but the plan gives it {given} min.</source>
      <translation>Richiede {needed} min, ma il piano ne prevede {given}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>It ends at {time}, after the plan does at {end}.</source>
      <translation>Finisce alle {time}, dopo la fine del piano alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>The port has no place called {place}.</source>
      <translation>Il porto non ha una località chiamata {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/entry.py" />
      <source>{place} has no track {track}.</source>
      <translation>{place} non ha un binario {track}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/inventory.py" />
      <source>Departure {train} lacks {cars} cars of type {type} on {place} track {track} at {time}, when their checks start.</source>
      <translation>Alle {time}, all'inizio delle verifiche, alla partenza {train} mancano {cars} carri di tipo {type} a {place} binario {track}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/inventory.py" />
      <source>The yard lacks the cargo of {cars} export cars of type {type} that is due at {time}.</source>
      <translation>In piazzale manca la merce di {cars} carri export di tipo {type}, attesa entro le {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/inventory.py" />
      <source>At {time} the cranes load {cars} more cars of type {type} than the yard has cargo for.</source>
      <translation>Alle {time} le gru caricano {cars} carri di tipo {type} in più rispetto alla merce in piazzale.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/inventory.py" />
      <source>At {time}, {cars} more cars of type {type} leave {place} track {track} than are there.</source>
      <translation>Alle {time} lasciano {place} binario {track} {cars} carri di tipo {type} in più di quelli presenti.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} cars stand on {place} track {track}, which is closed.</source>
      <translation>Alle {time} sostano carri a {place} binario {track}, che è interrotto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} the cars on {place} track {track} need {metres} m, but it has {room} m.</source>
      <translation>Alle {time} i carri a {place} binario {track} richiedono {metres} m, ma il binario ne ha {room}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} the cranes of {place} work, though they are out of service.</source>
      <translation>Alle {time} le gru di {place} lavorano, benché fuori servizio.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} the cranes of {place} handle {cars} cars, but can handle {rate} in a step.</source>
      <translation>Alle {time} le gru di {place} lavorano {cars} carri, ma in un passo possono lavorarne {rate}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} the link {one} – {other} has too few open tracks: {open} for {moves} moves.</source>
      <translation>Alle {time} il collegamento {one} – {other} ha troppo pochi binari aperti: {open} per {moves} manovre.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time}, {moves} moves start from {place} track {track}, but only one may.</source>
      <translation>Alle {time} da {place} binario {track} partono {moves} manovre, ma ne è ammessa una sola.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time}, {cars} cars of type {type} start from {place} track {track}, where {present} stand.</source>
      <translation>Alle {time} da {place} binario {track} partono {cars} carri di tipo {type}, ma ve ne sostano {present}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/limits.py" />
      <source>At {time} area {area} has too few locomotives: {count} for {moves} moves.</source>
      <translation>Alle {time} la zona {area} ha troppo poche locomotive: {count} per {moves} manovre.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>It is listed twice, or is no arrival or departure of this horizon.</source>
      <translation>È elencato due volte, o non è un arrivo o una partenza di queste ore.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>Train {train} is missing from the plan's trains.</source>
      <translation>Il treno {train} manca tra i treni del piano.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>The timetable has it running the other way.</source>
      <translation>Nell'orario circola nel senso opposto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>In a flow plan it must run at its timetabled time, {time}.</source>
      <translation>In un piano di flusso deve circolare all'ora prevista, le {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>The timetable has it at {place}.</source>
      <translation>L'orario lo prevede a {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/timetable.py" />
      <source>The timetable has it on track {track}.</source>
      <translation>L'orario lo prevede sul binario {track}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>The move at {time} from {origin} to {destination}</source>
      <translation>La manovra delle {time} da {origin} a {destination}</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>The crane job at {time} in {place}</source>
      <translation>Il lavoro delle gru delle {time} a {place}</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>A flow plan has no light runs.</source>
      <translation>Un piano di flusso non ha corse isolate.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>No link joins these two places.</source>
      <translation>Nessun collegamento unisce queste due località.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>It must end at {time}, when its cars count at their destination.</source>
      <translation>Deve finire alle {time}, quando i carri contano a destinazione.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>The port has no car type called {type}.</source>
      <translation>Il porto non ha un tipo di carro chiamato {type}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>It must have cars, and more than zero of each type that it names.</source>
      <translation>Deve avere carri, e più di zero per ogni tipo che cita.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>Empty cars do not move in a flow plan.</source>
      <translation>In un piano di flusso i carri vuoti non si muovono.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>Export cars only run towards the quay, and import cars away from it.</source>
      <translation>I carri export vanno solo verso la banchina, e i carri import solo in senso opposto.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>A flow plan moves whole trains and groups, not halves.</source>
      <translation>Un piano di flusso sposta treni interi e gruppi, non metà.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>It takes {cars} cars, but must take exactly {size}.</source>
      <translation>Prende {cars} carri, ma deve prenderne esattamente {size}.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>It mixes the cars of several companies.</source>
      <translation>Mescola carri di più imprese.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>A whole train can only start from a long track, and track {track} is not one.</source>
      <translation>Un treno intero può partire solo da un binario lungo, e il binario {track} non lo è.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>Only terminals have cranes.</source>
      <translation>Solo i terminal hanno gru.</translation>
    </message>
    <message>
      <location filename="../../solver/check/flow/work.py" />
      <source>It must last at least one step.</source>
      <translation>Deve durare almeno un passo.</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Halves</source>
      <translation>Metà</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Track held</source>
      <translation>Binario impegnato</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Track capacity</source>
      <translation>Capacità del binario</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Link capacity</source>
      <translation>Capacità del collegamento</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Handling</source>
      <translation>Operazioni in arrivo</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Horizon</source>
      <translation>Ore del piano</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Wagons kept</source>
      <translation>Carri mantenuti</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Pairing</source>
      <translation>Abbinamento</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Coupling</source>
      <translation>Aggancio</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Breaks</source>
      <translation>Pause</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Slots</source>
      <translation>Slot</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Conservation</source>
      <translation>Conservazione</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>One move a track</source>
      <translation>Una manovra per binario</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Move size</source>
      <translation>Carri per manovra</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Cars present</source>
      <translation>Carri presenti</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Standing</source>
      <translation>In sosta</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Under way</source>
      <translation>In movimento</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Waiting cargo</source>
      <translation>Merce in attesa</translation>
    </message>
    <message>
      <location filename="../../solver/check/report.py" />
      <source>Margin</source>
      <translation>Margine</translation>
    </message>
    <message>
      <location filename="../../solver/clearing.py" />
      <source>{train} is too long for track {track} of {place}.</source>
      <translation>Il {train} è troppo lungo per il binario {track} di {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/clearing.py" />
      <source>{train} stands on track {track} of {place}, where cars are parked.</source>
      <translation>Il {train} è sul binario {track} di {place}, dove ci sono carri in sosta.</translation>
    </message>
    <message>
      <location filename="../../solver/clearing.py" />
      <source>{train} shares track {track} of {place} with {other}.</source>
      <translation>Il {train} è sul binario {track} di {place} insieme al {other}.</translation>
    </message>
    <message>
      <location filename="../../solver/clearing.py" />
      <source>The plan takes it off that track by {time}.</source>
      <translation>Il piano lo toglie da quel binario entro le {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/clearing.py" />
      <source>The plan cannot take it off that track before its end.</source>
      <translation>Il piano non riesce a toglierlo da quel binario prima della fine.</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Mon</source>
      <translation>lun</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Tue</source>
      <translation>mar</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Wed</source>
      <translation>mer</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Thu</source>
      <translation>gio</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Fri</source>
      <translation>ven</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Sat</source>
      <translation>sab</translation>
    </message>
    <message>
      <location filename="../../solver/clock.py" />
      <source>Sun</source>
      <translation>dom</translation>
    </message>
    <message>
      <location filename="../../solver/dispatch/search/__init__.py" />
      <source>{locomotive} cannot get to its base, {base}, by {time}, so the plan does not send it there.</source>
      <translation>{locomotive} non può raggiungere la sua base, {base}, entro le {time}, quindi il piano non ve la manda.</translation>
    </message>
    <message>
      <location filename="../../solver/dispatch/search/__init__.py" />
      <source>The links have too few tracks for all locomotives to reach their bases in time. In the Crews sheet, lengthen a duty or clear a Base.</source>
      <translation>I collegamenti hanno troppo pochi binari perché tutte le locomotive raggiungano in tempo la base. Nel foglio Squadre, allungare un servizio o cancellare una Base.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/diagnosis.py" />
      <source>From {time} it would be {minutes} min late even with the port to itself.</source>
      <translation>Dalle {time} avrebbe {minutes} min di ritardo anche con il porto tutto per sé.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/diagnosis.py" />
      <source>By the replan at {time} it was too late to make up for that.</source>
      <translation>Alla ripianificazione delle {time} era troppo tardi per recuperare.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/diagnosis.py" />
      <source>It would be on time but for the coupling, which takes {minutes} min each time.</source>
      <translation>Sarebbe in orario senza l'aggancio, che richiede ogni volta {minutes} min.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With one more locomotive in {name}</source>
      <translation>Con una locomotiva in più in {name}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With the parked cars gone from {name} track {which}</source>
      <translation>Togliendo i carri in ricovero dal binario {which} di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If {name} may use any track</source>
      <translation>Se il {name} può usare qualsiasi binario</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the cargo of {name} is ready at {time}</source>
      <translation>Se la merce del {name} è pronta alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If {name} comes in at {time}</source>
      <translation>Se il {name} arriva alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With one more crane gang at {name}</source>
      <translation>Con una squadra gru in più a {name}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the slot of {name} starts at {time}</source>
      <translation>Se lo slot di {name} inizia alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the crew of {name} stays until {time}</source>
      <translation>Se la squadra di {name} resta fino alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the crew of {name} starts at {time}</source>
      <translation>Se la squadra di {name} inizia alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With another crew for {name} from {start} to {end}</source>
      <translation>Con un'altra squadra per {name} dalle {start} alle {end}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the crew of {name} may take its break at any time</source>
      <translation>Se la squadra di {name} può fare la pausa a qualsiasi ora</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If {name} takes the wagons of {which}</source>
      <translation>Se {name} prende i carri di {which}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With a free set of wagons for {name} on {place} track {track}</source>
      <translation>Con una muta libera per {name} sul binario {track} di {place}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With the empty wagons of {name} gone from the port</source>
      <translation>Con i carri vuoti di {name} fuori dal porto</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If {name} track {which} reopens at {time}</source>
      <translation>Se il binario {which} di {name} riapre alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With {name} track {which} open</source>
      <translation>Con il binario {which} di {name} aperto</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the link between {name} and {which} reopens at {time}</source>
      <translation>Se il collegamento tra {name} e {which} riapre alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With the link between {name} and {which} open</source>
      <translation>Con il collegamento tra {name} e {which} aperto</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If the cranes of {name} are back at {time}</source>
      <translation>Se le gru di {name} tornano in servizio alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With the cranes of {name} in service</source>
      <translation>Con le gru di {name} in servizio</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>If {which} is back at {time}</source>
      <translation>Se {which} torna in servizio alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/explain/remedies.py" />
      <source>With {which} in service</source>
      <translation>Con {which} in servizio</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>It waits for its slot: the cranes of {place} may not start on {which} until {time}.</source>
      <translation>Attende il suo slot: le gru di {place} non possono iniziare {which} prima delle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{place} track {which} is closed from {start} to {end}.</source>
      <translation>Il binario {which} di {place} è interrotto dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>A track of the link between {place} and {which} is closed from {start} to {end}.</source>
      <translation>Un binario del collegamento tra {place} e {which} è interrotto dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>The cranes of {place} are out of service from {start} to {end}.</source>
      <translation>Le gru di {place} sono fuori servizio dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{which} is out of service from {start} to {end}.</source>
      <translation>{which} è fuori servizio dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{place} works without {which} of its {gangs} crane gangs from {start} to {end}.</source>
      <translation>{place} lavora senza {which} delle sue {gangs} squadre gru dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>All the crane gangs of {place} are busy with {trains}.</source>
      <translation>Tutte le squadre gru di {place} sono occupate con {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>The cranes of {place} are busy with {trains}.</source>
      <translation>Le gru di {place} sono occupate con {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>The cranes of {place} are busy.</source>
      <translation>Le gru di {place} sono occupate.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No locomotive of {place} is free: they are moving {trains}.</source>
      <translation>Nessuna locomotiva di {place} è libera: stanno manovrando {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No locomotive of {place} is at hand.</source>
      <translation>Nessuna locomotiva di {place} è a disposizione.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>The link between {place} and {which} is taken by {trains}.</source>
      <translation>Il collegamento tra {place} e {which} è occupato da {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>The link between {place} and {which} is taken.</source>
      <translation>Il collegamento tra {place} e {which} è occupato.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No track that it can use is free at {place}, because of {trains}.</source>
      <translation>A {place} nessun binario adatto è libero, a causa di {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No track that it can use is free at {place}.</source>
      <translation>A {place} nessun binario adatto è libero.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No track that it can use is free at {place}: the empty wagons of {trains} stand there.</source>
      <translation>A {place} non è libero alcun binario adatto: vi sostano i carri vuoti di {trains}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No single cause was found.</source>
      <translation>Non è stata trovata una causa unica.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: that of {name} is on its break from {start} to {end}.</source>
      <translation>Manca la squadra: quella di {name} è in pausa dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} must be back at its base, {base}, by {start}.</source>
      <translation>Manca la squadra: {name} deve rientrare alla sua base, {base}, entro le {start}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} changes crews at {start}, and no move may run over that.</source>
      <translation>Manca la squadra: {name} cambia squadra alle {start}, e nessuna manovra può essere in corso a quell'ora.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} is off duty from {start} to {end}.</source>
      <translation>Manca la squadra: {name} è fuori turno dalle {start} alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} is off duty from {start}.</source>
      <translation>Manca la squadra: {name} è fuori turno dalle {start}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} is off duty until {end}.</source>
      <translation>Manca la squadra: {name} è fuori turno fino alle {end}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No crew: {name} is off duty in all these hours.</source>
      <translation>Manca la squadra: {name} è fuori turno in tutte queste ore.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No empty wagons: the sets that suit it go to other trains, or cannot get to it.</source>
      <translation>Mancano carri vuoti: le mute adatte vanno ad altri treni, o non possono raggiungerlo.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No empty wagons: no set that suits it comes in time.</source>
      <translation>Mancano carri vuoti: nessuna muta adatta arriva in tempo.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No empty wagons: it needs {count:g} cars of {company}, and no such set is to be had.</source>
      <translation>Mancano carri vuoti: servono {count:g} carri di {company}, e una muta simile non è disponibile.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No empty wagons: its set, from {train}, is not unloaded until {time}.</source>
      <translation>Mancano carri vuoti: la sua muta, di {train}, è scaricata solo alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>No empty wagons: its set does not come in until {time}, with {train}.</source>
      <translation>Mancano carri vuoti: la sua muta arriva solo alle {time}, con {train}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>It was not in by {time}, when the plan was made.</source>
      <translation>Non era arrivato alle {time}, quando è stato fatto il piano.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time for running and unloading.</source>
      <translation>Dalle {time} non c'è abbastanza tempo per manovra e scarico.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time to bring its wagons out empty and check them.</source>
      <translation>Dalle {time} non c'è tempo sufficiente per portare fuori i suoi carri vuoti e verificarli.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time to load it within its slot.</source>
      <translation>Dalle {time} non c'è tempo sufficiente per caricarlo entro il suo slot.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>Its cargo is ready only at {time}, which leaves too little time for loading, running and checks.</source>
      <translation>La sua merce è pronta solo alle {time}: non resta abbastanza tempo per carico, manovra e verifiche.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>Its wagons come in with {train} at {time}, which leaves too little time for unloading, loading, running and checks.</source>
      <translation>I suoi carri arrivano con il {train} alle {time}: non resta abbastanza tempo per scarico, carico, manovra e verifiche.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time for unloading, loading, running and checks.</source>
      <translation>Dalle {time} non c'è abbastanza tempo per scarico, carico, manovra e verifiche.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time to bring it out and check it.</source>
      <translation>Dalle {time} non c'è abbastanza tempo per portarlo in stazione e verificarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>From {time} there is too little time for loading, running and checks.</source>
      <translation>Dalle {time} non c'è abbastanza tempo per carico, manovra e verifiche.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{condition}, it is {minutes} min late.</source>
      <translation>{condition}, ha {minutes} min di ritardo.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{condition}, it comes in on time.</source>
      <translation>{condition}, arriva in orario.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{condition}, it is unloaded on time.</source>
      <translation>{condition}, è scaricato in tempo.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{condition}, it is loaded within its slot.</source>
      <translation>{condition}, è caricato entro il suo slot.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/sentences.py" />
      <source>{condition}, it leaves on time.</source>
      <translation>{condition}, parte in orario.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/setbacks.py" />
      <source>Train {train}, which brings its wagons, is late for outside reasons: booked {booked}, here at {time}.</source>
      <translation>Il treno {train}, che porta i suoi carri, è in ritardo per cause esterne: da orario {booked}, qui alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/setbacks.py" />
      <source>The train is late for outside reasons: booked {booked}, here at {time}.</source>
      <translation>Il treno è in ritardo per cause esterne: da orario {booked}, qui alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/setbacks.py" />
      <source>{work}: it ends at {time}, {minutes} min later than planned.</source>
      <translation>{work}: termina alle {time}, {minutes} min dopo il previsto.</translation>
    </message>
    <message>
      <location filename="../../solver/explain/setbacks.py" />
      <source>The log gives as the cause: {causes}.</source>
      <translation>Causa indicata nel registro: {causes}.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>The timetable cannot be met, but the search ended before it found which trains go short.</source>
      <translation>L'orario non si può rispettare, ma la ricerca è finita prima di trovare a quali treni mancano carri.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>These shortfalls are an estimate: the least possible ones may differ.</source>
      <translation>Queste mancanze sono una stima: le minime possibili potrebbero essere diverse.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>Departure {train} lacks {cars} cars ({types}) at {place} at {time}, when their checks start.</source>
      <translation>Alle {time}, all'inizio delle verifiche, alla partenza {train} mancano {cars} carri ({types}) a {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>The cargo of {cars} cars ({types}) of train {train} is not in the yard when it is due at {time}.</source>
      <translation>La merce di {cars} carri ({types}) del treno {train} non è in piazzale alla scadenza delle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>The export cargo of {cars} cars ({types}) is not in the yard when it is due at {time}.</source>
      <translation>La merce export di {cars} carri ({types}) non è in piazzale alla scadenza delle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>At {time} the tracks of {place} are {metres} m too short for the cars that must stand there.</source>
      <translation>Alle {time} ai binari di {place} mancano {metres} m per i carri che devono sostarvi.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>At {time} {place} track {track} is {metres} m too short for the cars that must stand there.</source>
      <translation>Alle {time} al binario {track} di {place} mancano {metres} m per i carri che devono sostarvi.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/infeasibility.py" />
      <source>At {time} {place} track {track} is closed or full, but {metres} m of cars must stand there.</source>
      <translation>Alle {time} il binario {track} di {place} è interrotto o pieno, ma devono sostarvi {metres} m di carri.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>{names} and {count} more</source>
      <translation>{names} e altri {count}</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>{count} trains have no Track at {place}, so the plan gives each one.</source>
      <translation>{count} treni non hanno un Binario a {place}, quindi il piano ne assegna uno a ciascuno.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>Train {train} has no Track, so it is given {place} track {track}.</source>
      <translation>Il treno {train} non ha un Binario, quindi gli viene assegnato {place} binario {track}.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>Train {train} does not divide into groups of {size} cars of one company, so {cars:g} of its cars cannot move unless others make up their group.</source>
      <translation>Il treno {train} non si divide in gruppi di {size} carri di una stessa impresa, quindi {cars:g} dei suoi carri si muovono solo se altri ne completano il gruppo.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>Trains {train} do not divide into groups of {size} cars of one company, so {cars:g} of their cars cannot move unless others make up their groups.</source>
      <translation>I treni {train} non si dividono in gruppi di {size} carri di una stessa impresa, quindi {cars:g} dei loro carri non possono muoversi se altri non completano i gruppi.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>The checks of departure {train} begin before Start, so {cars:g} of its cars are taken to be ready and are not counted.</source>
      <translation>Le verifiche della partenza {train} cominciano prima dell'Inizio, quindi {cars:g} dei suoi carri sono considerati pronti e non sono contati.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>The checks of departures {train} begin before Start, so {cars:g} of their cars are taken to be ready and are not counted.</source>
      <translation>Le verifiche delle partenze {train} cominciano prima di Inizio, quindi {cars:g} dei loro carri si considerano pronti e non vengono contati.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>The Due of train {train} lies before Start, and is ignored.</source>
      <translation>La Scadenza del treno {train} precede l'Inizio, e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/notes.py" />
      <source>The Due of trains {train} lies before Start, and is ignored.</source>
      <translation>La Scadenza dei treni {train} precede Inizio e viene ignorata.</translation>
    </message>
    <message>
      <location filename="../../solver/flow/search.py" />
      <source>The flow model is too large to search further. Plan fewer hours, or use longer steps.</source>
      <translation>Il modello di flusso è troppo grande per continuare la ricerca. Pianificare meno ore, o usare passi più lunghi.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/__init__.py" />
      <source>The plan file</source>
      <translation>Il file del piano</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/__init__.py" />
      <source>The plan file has format {found}, but this Manovra reads format {known}. Update Manovra.</source>
      <translation>Il file del piano ha il formato {found}, ma questa versione di Manovra legge il formato {known}. Aggiornare Manovra.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/__init__.py" />
      <source>Write {format}.</source>
      <translation>Scrivere {format}.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/__init__.py" />
      <source>The plan file is not valid JSON at line {line}, column {column}. Look for a missing or extra comma, quote or bracket there.</source>
      <translation>Il file del piano non è JSON valido alla riga {line}, colonna {column}. Cercare lì una virgola, una virgoletta o una parentesi mancante o di troppo.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/__init__.py" />
      <source>The plan file cannot be read as JSON. Save the plan again.</source>
      <translation>Il file del piano non si può leggere come JSON. Salvare di nuovo il piano.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/basis.py" />
      <source>Write a time after the start.</source>
      <translation>Scrivere un'ora successiva all'inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/basis.py" />
      <source>Write a time between the start and the end.</source>
      <translation>Scrivere un'ora tra l'inizio e la fine.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/basis.py" />
      <source>Write it like the plan's other times.</source>
      <translation>Scriverla come le altre ore del piano.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>{where}: this must be keys and values between curly brackets.</source>
      <translation>{where}: qui servono chiavi e valori tra parentesi graffe.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>{where}: "{key}" cannot be {value}. {remedy}</source>
      <translation>{where}: "{key}" non può essere {value}. {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>{where}: "{key}" is missing. {remedy}</source>
      <translation>{where}: manca "{key}". {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write a name between double quotes, even if it is a number.</source>
      <translation>Scrivere un nome tra virgolette doppie, anche se è un numero.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write a number, without quotes.</source>
      <translation>Scrivere un numero, senza virgolette.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write a whole number.</source>
      <translation>Scrivere un numero intero.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write one of {options}.</source>
      <translation>Scrivere uno tra {options}.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write a date and time such as "2026-03-02T22:15".</source>
      <translation>Scrivere data e ora come "2026-03-02T22:15".</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write it like {example}.</source>
      <translation>Scriverlo come {example}.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write true or false, without quotes.</source>
      <translation>Scrivere true o false, senza virgolette.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>Write a list between square brackets.</source>
      <translation>Scrivere un elenco tra parentesi quadre.</translation>
    </message>
    <message>
      <location filename="../../solver/plan_file/keys.py" />
      <source>The plan file, entry {number} of "{key}"</source>
      <translation>Il file del piano, voce {number} di "{key}"</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>dropped</source>
      <translation>soppressione</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>other track</source>
      <translation>altro binario</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>other locomotive</source>
      <translation>altra locomotiva</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>added, but missed</source>
      <translation>in aggiunta, ma non si effettua</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>dropped, was at {time}</source>
      <translation>non si effettua più, era alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>added at {time}</source>
      <translation>in aggiunta alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>{place} track {track}</source>
      <translation>{place} binario {track}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>no longer within the plan's hours</source>
      <translation>non più nelle ore del piano</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>now at {time}</source>
      <translation>ora alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>still at {time}</source>
      <translation>sempre alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>with {locomotive} instead of {old}</source>
      <translation>con {locomotive} anziché {old}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>with the wagons of {name}</source>
      <translation>con i carri di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>Move of {train} from {origin} to {destination}</source>
      <translation>Manovra del {train} da {origin} a {destination}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>Loading of {train} at {place}</source>
      <translation>Carico del {train} a {place}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>Unloading of {train} at {place}</source>
      <translation>Scarico del {train} a {place}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>Light run of {locomotive} from {origin} to {destination}</source>
      <translation>Corsa isolata di {locomotive} da {origin} a {destination}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/changes.py" />
      <source>Break of {locomotive}</source>
      <translation>Pausa di {locomotive}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/drags.py" />
      <source>{name} has no crew at {time}, is out of service, or cannot be at {place} by then.</source>
      <translation>{name} alle {time} è senza squadra, è fuori servizio oppure non può essere a {place} in tempo.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/drags.py" />
      <source>No locomotive is free to take {train} from {place} at {time}.</source>
      <translation>Nessuna locomotiva è libera per prendere {train} a {place} alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/drags.py" />
      <source>{what}, {time}: that time is past.</source>
      <translation>{what}, {time}: quell'ora è passata.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/entries.py" />
      <source>That search ended without a plan, so there is nothing to continue.</source>
      <translation>Quella ricerca è finita senza un piano, quindi non c'è nulla da proseguire.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/entries.py" />
      <source>A flow plan follows no train, so it cannot be continued. Use a dispatch plan.</source>
      <translation>Un piano di flusso non segue i treni, quindi non si può proseguire. Usare un piano operativo.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/lasting.py" />
      <source>{place} track {which}</source>
      <translation>{place} binario {which}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/lasting.py" />
      <source>Link {place} – {which}</source>
      <translation>Collegamento {place} – {which}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/lasting.py" />
      <source>Crane gangs of {place} ({which})</source>
      <translation>Squadre gru di {place} ({which})</translation>
    </message>
    <message>
      <location filename="../../solver/replan/lasting.py" />
      <source>Cranes of {place}</source>
      <translation>Gru di {place}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/lasting.py" />
      <source>{what}: out of use since {time}, until further notice. To end that, give it a row in the Closures sheet with that From and an Until.</source>
      <translation>{what}: fuori servizio dal {time}, fino a nuovo avviso. Per porvi fine, aggiungere nel foglio Interruzioni una riga con quel Da e un Fino a.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>The earlier plan is taken at its word, though it breaks a rule here: {fault}</source>
      <translation>Il piano precedente è accettato così com'è, benché qui violi una regola: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>The earlier plan runs from {start} to {end} in steps of {minutes} min. Start at one of them.</source>
      <translation>Il piano precedente va da {start} a {end} a passi di {minutes} min. Inizia a uno di essi.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>The earlier plan does not fit this workbook.</source>
      <translation>Il piano precedente non corrisponde a questi dati.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>Only one of the plan and the workbook has a Time zone. Set it as it was.</source>
      <translation>Tra il piano e i dati, solo uno ha un Fuso orario. Impostarlo com'era.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>The plan was made in steps of {minutes} min. Set Step to that.</source>
      <translation>Il piano è stato calcolato a passi di {minutes} min. Impostare Passo a quel valore.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>Train {train} ran at {time} in the earlier plan, but the timetable now has it at {new}.</source>
      <translation>Nel piano precedente il treno {train} ha circolato alle {time}, ma ora l'orario lo prevede alle {new}.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>The timetable contradicts what happened before Start.</source>
      <translation>L'orario contraddice ciò che è accaduto prima dell'Inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/next_shift.py" />
      <source>A plan that does not say when it starts cannot be joined to others.</source>
      <translation>Un piano che non dice quando inizia non si può unire ad altri.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>{train} on {place} track {track} at {time}</source>
      <translation>{train} a {place} binario {track} alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>{train} from {origin} to {destination} at {time}</source>
      <translation>{train} da {origin} a {destination} alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>{move} with {name}</source>
      <translation>{move} con {name}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>loading of {train} at {time}</source>
      <translation>carico del {train} alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>unloading of {train} at {time}</source>
      <translation>scarico del {train} alle {time}</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>The pin “{pin}” cannot hold: that train is not in the plan.</source>
      <translation>Il vincolo “{pin}” non si può rispettare: quel treno non è nel piano.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>The pin “{pin}” cannot hold: that time is past.</source>
      <translation>Il vincolo “{pin}” non si può rispettare: quell'ora è passata.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>The pin “{pin}” cannot hold together with “{others}”.</source>
      <translation>Il vincolo “{pin}” non si può rispettare insieme a “{others}”.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>The pin “{pin}” cannot hold together with the rules and the other pins.</source>
      <translation>Il vincolo “{pin}” non si può rispettare insieme alle regole e agli altri vincoli.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/pins.py" />
      <source>The pin “{pin}” cannot hold: no plan was found that keeps it and the rules.</source>
      <translation>Il vincolo “{pin}” non si può rispettare: non si è trovato un piano che rispetti sia il vincolo sia le regole.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/rake_record.py" />
      <source>The plan does not have the cars of {train} in the port at {time}, so that fact is not used.</source>
      <translation>Nel piano i carri del {train} non sono in porto alle {time}, quindi quel fatto non viene usato.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/rake_record.py" />
      <source>The log has train {train} loaded, but the timetable has it leave empty. Correct one of them.</source>
      <translation>Nel registro il treno {train} è caricato, ma secondo l’orario parte vuoto. Correggere uno dei due.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/rake_record.py" />
      <source>The log does not say at which terminal {train} was worked at {time}. Give its Place.</source>
      <translation>Il registro non dice in quale terminal è stato lavorato il {train} alle {time}. Indicare la località.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/rake_record.py" />
      <source>The log puts {train} on track {track} at {time}, but {place} has no such track. Correct it.</source>
      <translation>Il registro mette il {train} sul binario {track} alle {time}, ma {place} non ha quel binario. Correggerlo.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/rake_record.py" />
      <source>The log does not say which track of {place} {train} took at {time}. Track {track} is assumed.</source>
      <translation>Il registro non dice su quale binario di {place} è andato il {train} alle {time}. Si suppone il binario {track}.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/record.py" />
      <source>The log speaks of train {train} at {time}, which is neither in the timetable nor in the port. Correct its number, or add it to the Trains sheet.</source>
      <translation>Il registro parla del treno {train} alle {time}, che non è né in orario né in porto. Correggere il numero, o aggiungerlo al foglio Treni.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/record.py" />
      <source>{locomotive} is at {place}, outside its area. Send it back at once: the plan counts on that.</source>
      <translation>{locomotive} è a {place}, fuori dalla sua zona. Farla rientrare subito: il piano ci conta.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/situation.py" />
      <source>The plan starts at {start}, and a replan keeps that Start.</source>
      <translation>Il piano inizia alle {start}, e una ripianificazione mantiene quell'Inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/situation.py" />
      <source>Nothing is left to replan at {time}: the plan ends at {end}. Plan the next shift from it.</source>
      <translation>Alle {time} non resta nulla da ripianificare: il piano finisce alle {end}. Pianificare il turno successivo a partire da esso.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/timetable_merge.py" />
      <source>Train {train} is not in the timetable, but is kept: the earlier plan has yet to run it.</source>
      <translation>Il treno {train} non è nell'orario, ma viene mantenuto: il piano precedente deve ancora effettuarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/timetable_merge.py" />
      <source>The earlier plan does not leave the wagons of {arrival} in the port, so {train} needs another set.</source>
      <translation>Il piano precedente non lascia in porto i carri del {arrival}, quindi al {train} serve un’altra muta.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/timetable_merge.py" />
      <source>The earlier plan does not leave the wagons of {arrival} in the port, so those of {train} are taken to be at the terminal when its loading starts.</source>
      <translation>Il piano precedente non lascia in porto i carri del {arrival}, quindi quelli del {train} si considerano al terminal quando inizia il carico.</translation>
    </message>
    <message>
      <location filename="../../solver/replan/timetable_merge.py" />
      <source>No departure takes the cars of {train} on {place} track {track}, so they leave the plan. If they stay there, enter them as parked in the Standing sheet.</source>
      <translation>Nessuna partenza prende i carri del {train} a {place} binario {track}, che quindi escono dal piano. Se restano lì, inserirli come carri in ricovero nel foglio In sosta.</translation>
    </message>
    <message>
      <location filename="../../solver/stress/robust.py" />
      <source>This plan leaves slack for delays, for {extra} more penalty points than the cheapest plan found. If trains arrive on time and moves overrun by {minutes} min on average, about {after} of its departures leave on time, against {before} in the cheapest.</source>
      <translation>Questo piano lascia margine per i ritardi, con punti di penalità superiori del {extra} a quelli del piano più economico trovato. Se i treni arrivano in orario e le manovre durano in media {minutes} min di più, parte in orario circa il {after} dei treni, contro il {before} del più economico.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Cranes of {name}</source>
      <translation>Gru di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Locomotives of {name}</source>
      <translation>Locomotive di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Link {name}</source>
      <translation>Collegamento {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Tracks of {name}</source>
      <translation>Binari di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Gangs of {name}</source>
      <translation>Squadre gru di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Crews of {name}</source>
      <translation>Squadre di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/bottleneck.py" />
      <source>Crew hours of {name}</source>
      <translation>Orario delle squadre di {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Number of locomotives</source>
      <translation>Numero di locomotive</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Crane rate</source>
      <translation>Resa delle gru</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>A new track</source>
      <translation>Un nuovo binario</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Length of a track</source>
      <translation>Lunghezza di un binario</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>A track shut</source>
      <translation>Un binario chiuso</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Tracks of a link</source>
      <translation>Binari di un collegamento</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Time for checks</source>
      <translation>Durata delle verifiche</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Longer or shorter trains</source>
      <translation>Treni più lunghi o più corti</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Crane gangs</source>
      <translation>Squadre gru</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>More crews</source>
      <translation>Più squadre</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Longer crew hours</source>
      <translation>Turni più lunghi</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Time for coupling</source>
      <translation>Tempo di aggancio</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Empty wagons kept</source>
      <translation>Carri vuoti mantenuti</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>A yard rule switched off</source>
      <translation>Una regola di scalo disattivata</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Locomotives of {target}: {amount:g}</source>
      <translation>Locomotive di {target}: {amount:g}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Cranes of {target}: {amount:g} cars/h</source>
      <translation>Gru di {target}: {amount:g} carri/h</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>A new track of {amount:g} m at {target}</source>
      <translation>Un nuovo binario di {amount:g} m a {target}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Track {target}: {amount:g} m</source>
      <translation>Binario {target}: {amount:g} m</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Track {target} shut</source>
      <translation>Binario {target} chiuso</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Tracks of the link {target}: {amount:g}</source>
      <translation>Binari del collegamento {target}: {amount:g}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Checks of {target}: {amount:g} min</source>
      <translation>Verifiche di {target}: {amount:g} min</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>All checks: {amount:g} min</source>
      <translation>Tutte le verifiche: {amount:g} min</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Cars in each train: {amount:+g}</source>
      <translation>Carri in ogni treno: {amount:+g}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Crane gangs of {target}: {amount:g}</source>
      <translation>Squadre gru di {target}: {amount:g}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Crews of {target}: {amount:+g} a day</source>
      <translation>Squadre di {target}: {amount:+g} al giorno</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Each duty of {target}: {amount:+g} h</source>
      <translation>Ogni turno di {target}: {amount:+g} h</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Coupling: {amount:g} min</source>
      <translation>Aggancio: {amount:g} min</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Without the rule “{target}”</source>
      <translation>Senza la regola “{target}”</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>The workbook keeps its empty wagons already.</source>
      <translation>Il file mantiene già i carri vuoti.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>The workbook uses no yard rule.</source>
      <translation>Il file non usa regole di scalo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>Every locomotive always has a crew. Give their duties on the Crews sheet first.</source>
      <translation>Ogni locomotiva ha sempre una squadra. Indicare prima i turni nel foglio Squadre.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py" />
      <source>The port has nothing that this change applies to.</source>
      <translation>Nel porto non c’è nulla a cui applicare questa modifica.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/parking.py" />
      <source>There is no place “{name}” to leave cars at.</source>
      <translation>Non esiste una località “{name}” in cui lasciare carri.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/parking.py" />
      <source>At {place}, the fewest standing cars must be from 0 to the most.</source>
      <translation>A {place}, il minimo di carri in sosta deve essere tra 0 e il massimo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/parking.py" />
      <source>{place} is sure to have room for only {room} standing cars. Ask for fewer.</source>
      <translation>A {place} c'è posto sicuro solo per {room} carri in sosta. Chiederne meno.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/random_timetables.py" />
      <source>A study copies the trains of the timetable, which has none. Add some.</source>
      <translation>Uno studio copia i treni dell'orario, che però non ne ha. Aggiungerne.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/random_timetables.py" />
      <source>No arrival of the timetable could be unloaded by its Due, even with the port to itself. Allow more hours for unloading, or study more hours.</source>
      <translation>Nessun arrivo dell'orario potrebbe essere scaricato entro la Scadenza, nemmeno con il porto tutto per sé. Concedere più ore per lo scarico, o studiare più ore.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/random_timetables.py" />
      <source>No departure of the timetable could be loaded, moved and checked in the hours studied, even with the port to itself. Study more hours.</source>
      <translation>Nessuna partenza dell'orario potrebbe essere caricata, manovrata e verificata nelle ore studiate, nemmeno con il porto tutto per sé. Studiare più ore.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/sampling.py" />
      <source>Balanced</source>
      <translation>Equilibrato</translation>
    </message>
    <message>
      <location filename="../../solver/studies/sampling.py" />
      <source>Mostly arrivals</source>
      <translation>Soprattutto arrivi</translation>
    </message>
    <message>
      <location filename="../../solver/studies/sampling.py" />
      <source>Mostly departures</source>
      <translation>Soprattutto partenze</translation>
    </message>
    <message>
      <location filename="../../solver/studies/sampling.py" />
      <source>As in the timetable</source>
      <translation>Come nell'orario</translation>
    </message>
    <message>
      <location filename="../../solver/studies/study.py" />
      <source>There is nothing to compare: add a variant.</source>
      <translation>Non c'è nulla da confrontare: aggiungere una variante.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/study.py" />
      <source>Choose at least one mix of arrivals and departures.</source>
      <translation>Scegliere almeno una ripartizione tra arrivi e partenze.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/study.py" />
      <source>The bottleneck differs from mix to mix. Choose one at a time.</source>
      <translation>Il collo di bottiglia cambia da una ripartizione all'altra. Sceglierne una alla volta.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>It changes nothing.</source>
      <translation>Non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>Variant “{name}”: {fault}</source>
      <translation>Variante “{name}”: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>The flow model ignores “{change}”. Use the dispatch model.</source>
      <translation>Il modello di flusso ignora “{change}”. Usare il modello operativo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>Give a whole number, not {amount:g}.</source>
      <translation>Indicare un numero intero, non {amount:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>Add more than 0 and at most {most}, not {amount:g}.</source>
      <translation>Aggiungere più di 0 e al massimo {most}, non {amount:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>The number of locomotives is far too large.</source>
      <translation>Il numero di locomotive è troppo grande.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>Change a train by at most {most} cars.</source>
      <translation>Variare un treno al massimo di {most} carri.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/variants.py" />
      <source>The flow model moves cars in groups of {group}: give a multiple of that.</source>
      <translation>Il modello di flusso sposta i carri a gruppi di {group}: indicarne un multiplo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/yard_rules.py" />
      <source>Start places</source>
      <translation>Luoghi di partenza</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>A closure at {place} does not end after it starts.</source>
      <translation>Un'interruzione a {place} non finisce dopo il suo inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>Make [Closures.Until] later than [Closures.From].</source>
      <translation>“[Closures.Until]” deve essere successivo a “[Closures.From]”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>A closure at {place} does not say what is closed.</source>
      <translation>Un'interruzione a {place} non dice che cosa è interrotto.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>Under [Closures.Which], give the track, the link's other end or the locomotive.</source>
      <translation>In [Closures.Which], indicare il binario, l'altro estremo del collegamento o la locomotiva.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>There is no locomotive area “{name}”.</source>
      <translation>La zona di locomotive “{name}” non esiste.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>Area {area} has no locomotive “{name}”.</source>
      <translation>La zona {area} non ha una locomotiva “{name}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>Use one of: {names}.</source>
      <translation>Scegliere tra: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>{place} is no terminal, so it has no cranes to close.</source>
      <translation>{place} non è un terminal, quindi non ha gru da fermare.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>[Closures.Which] says how many gangs stop, and {place} has {gangs}.</source>
      <translation>“[Closures.Which]” indica quante squadre gru si fermano, e {place} ne ha {gangs}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/closures.py" />
      <source>Give a whole number up to that, or leave [Closures.Which] blank for all.</source>
      <translation>Indicare un numero intero non superiore, o lasciare vuota la cella [Closures.Which] per tutte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>There is no locomotive “{name}”.</source>
      <translation>Non esiste la locomotiva “{name}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>A duty of {locomotive} does not end after it starts.</source>
      <translation>Un turno di {locomotive} non finisce dopo il suo inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Make [Crews.Until] later than [Crews.From].</source>
      <translation>“[Crews.Until]” deve essere successivo a “[Crews.From]”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>A break</source>
      <translation>Una pausa</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>The break of {locomotive} is outside its duty, {start:%H:%M} to {end:%H:%M}.</source>
      <translation>La pausa di {locomotive} è fuori dal suo turno, dalle {start:%H:%M} alle {end:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Give a time within the duty.</source>
      <translation>Indicare un'ora compresa nel turno.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>The window for the break of {locomotive} does not end after it starts.</source>
      <translation>La finestra per la pausa di {locomotive} non finisce dopo il suo inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Make [Crews.Break until] later than [Crews.Break from].</source>
      <translation>Indicare in “[Crews.Break until]” un'ora successiva a “[Crews.Break from]”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>A break of {minutes:g} min does not fit between {start:%H:%M} and {end:%H:%M}.</source>
      <translation>Una pausa di {minutes:g} min non sta tra le {start:%H:%M} e le {end:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>In steps of {step} min, a break of {minutes:g} min does not fit between {start:%H:%M} and {end:%H:%M}.</source>
      <translation>Con passi di {step} min, una pausa di {minutes:g} min non sta tra le {start:%H:%M} e le {end:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Shorten the break, or give it more room with [Crews.Break from] and [Crews.Break until].</source>
      <translation>Accorciare la pausa, o darle più spazio con “[Crews.Break from]” e “[Crews.Break until]”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>This duty of {locomotive} starts at {start:%H:%M}, before the one from {other:%H:%M} to {end:%H:%M} is over.</source>
      <translation>Questo turno di {locomotive} inizia alle {start:%H:%M}, prima che finisca quello dalle {other:%H:%M} alle {end:%H:%M}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>A locomotive has one crew at a time. Correct the times, or the locomotive.</source>
      <translation>Una locomotiva ha una sola squadra alla volta. Correggere gli orari o la locomotiva.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>{locomotive} cannot be at {base} at {time}: after its last base, no crew has the time to take it there.</source>
      <translation>{locomotive} non può essere a {base} alle {time}: dopo la base precedente, nessuna squadra ha il tempo di portarla lì.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Give both duties the same [Crews.Base], clear one, or add a duty between them.</source>
      <translation>Dare ai due turni la stessa [Crews.Base], cancellarne una, o aggiungere un turno tra i due.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>{locomotive} starts at {place}, and no crew can take it to {base} by {time}.</source>
      <translation>{locomotive} parte da {place}, e nessuna squadra può portarla a {base} entro le {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/crews.py" />
      <source>Change its [Locomotives.Starts at] in the [Locomotives] sheet, or this [Crews.Base].</source>
      <translation>Cambiare “[Locomotives.Starts at]” nel foglio [Locomotives], oppure questa [Crews.Base].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>This fact cannot be used without that cell.</source>
      <translation>Senza quella cella il fatto non si può usare.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Give the number of cars under their type.</source>
      <translation>Indicare il numero di carri sotto il loro tipo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Fill it in.</source>
      <translation>Compilarla.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Name the terminal, or leave [Log.Place] blank.</source>
      <translation>Indicare il terminal, o lasciare vuota la cella [Log.Place].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>It cannot begin after it has ended.</source>
      <translation>Non può iniziare dopo essere finito.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct [Log.Began] or [Log.Time].</source>
      <translation>Correggere [Log.Began] o [Log.Time].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct the [Log.Part].</source>
      <translation>Correggere la cella [Log.Part].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Train {train} is an arrival.</source>
      <translation>Il treno {train} è un arrivo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Train {train} is a departure.</source>
      <translation>Il treno {train} è una partenza.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct the [Log.Event], or the train.</source>
      <translation>Correggere la cella [Log.Event], o il treno.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>{name} is a set of wagons, and no train.</source>
      <translation>{name} è una muta di carri, non un treno.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>If it is an extra train, add it to the [Trains] sheet.</source>
      <translation>Se è un treno straordinario, aggiungerlo al foglio [Trains].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Train {train} is not in the timetable of this day.</source>
      <translation>Il treno {train} non è nell’orario di questo giorno.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>{name} is no spare set.</source>
      <translation>{name} non è una muta libera.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Detach the cars from it first, and name their set.</source>
      <translation>Staccare prima i carri, e indicare la loro muta.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>There is no set “{name}”.</source>
      <translation>Non c’è nessuna muta “{name}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct its name, or leave the cell blank.</source>
      <translation>Correggere il nome, o lasciare vuota la cella.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>There is already a train or set called {name}.</source>
      <translation>C’è già un treno o una muta di nome {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Give this set another name.</source>
      <translation>Dare un altro nome a questa muta.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>{train} has only {cars} at that time.</source>
      <translation>A quell’ora il {train} ha solo {cars}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct the counts.</source>
      <translation>Correggere il numero dei carri.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Train {train} cannot both run and be cancelled.</source>
      <translation>Il treno {train} non può circolare ed essere soppresso.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>The log already has this for train {train}, at {time}.</source>
      <translation>Il registro ha già questo fatto per il treno {train}, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>The cars of train {train} have left by then, at {time}.</source>
      <translation>I carri del treno {train} sono già partiti, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Train {train} cannot arrive after work was done on its cars at {time}.</source>
      <translation>Il treno {train} non può arrivare dopo che i suoi carri sono stati lavorati alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>The cars of train {train} were loaded before that, at {time}.</source>
      <translation>I carri del treno {train} sono stati caricati prima, alle {time}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/log.py" />
      <source>Correct or delete one of the two facts.</source>
      <translation>Correggere o cancellare uno dei due fatti.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Place {name} is listed twice.</source>
      <translation>La località {name} è elencata due volte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Area {name} is listed twice.</source>
      <translation>La zona {name} è elencata due volte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Car type {name} is listed twice.</source>
      <translation>Il tipo di carro {name} è elencato due volte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Track {name} of {place} is listed twice.</source>
      <translation>Il binario {name} di {place} è elencato due volte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Delete one of the rows, or give it another name.</source>
      <translation>Eliminare una delle righe, oppure darle un altro nome.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The cost of {place}</source>
      <translation>Il costo di {place}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>{place} has no tracks.</source>
      <translation>{place} non ha binari.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Add its tracks to the [Tracks] sheet.</source>
      <translation>Aggiungerne i binari al foglio [Tracks].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Terminal {place} has no crane rate.</source>
      <translation>Il terminal {place} non ha una resa delle gru.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Give the cars that its cranes work in an hour.</source>
      <translation>Indicare i carri che le sue gru lavorano in un'ora.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The crane rate of {place}</source>
      <translation>La resa delle gru di {place}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>{place} has a crane rate but is no terminal.</source>
      <translation>{place} ha una resa delle gru ma non è un terminal.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Clear the rate, or make its [Places.Kind] “terminal”.</source>
      <translation>Togliere la resa, oppure impostare [Places.Kind] a “terminal”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The number of crane gangs of {place}</source>
      <translation>Il numero di squadre gru di {place}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>{place} has crane gangs but is no terminal.</source>
      <translation>{place} ha squadre gru ma non è un terminal.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Clear the cell, or make its [Places.Kind] “terminal”.</source>
      <translation>Svuotare la cella, oppure impostare [Places.Kind] a “terminal”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The length of {place} track {track}</source>
      <translation>La lunghezza di {place} binario {track}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The number of tracks from {one} to {other}</source>
      <translation>Il numero di binari da {one} a {other}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The running time from {one} to {other}</source>
      <translation>La percorrenza da {one} a {other}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>A link joins {one} to itself.</source>
      <translation>Un collegamento ha {one} a entrambi gli estremi.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Give two different places.</source>
      <translation>Indicare due località diverse.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The link between {one} and {other} is listed twice.</source>
      <translation>Il collegamento tra {one} e {other} è elencato due volte.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Keep one row: it serves both ways, and [Links.Tracks] counts its parallel tracks.</source>
      <translation>Tenere una sola riga: vale nei due sensi, e [Links.Tracks] ne conta i binari affiancati.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The number of locomotives of {area}</source>
      <translation>Il numero di locomotive di {area}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Area {area} has no places.</source>
      <translation>La zona {area} non ha località.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>List the places where its locomotives work.</source>
      <translation>Elencare le località in cui lavorano le sue locomotive.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>[Locomotives.Starts at] names {places} places, but the [Locomotives.Count] of {area} is {count}.</source>
      <translation>“[Locomotives.Starts at]” indica {places} località, ma per {area} [Locomotives.Count] è {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>Give one place for all, or one for each locomotive.</source>
      <translation>Indicare una località per tutte, o una per ogni locomotiva.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The locomotives of {area} do not work at {place}.</source>
      <translation>Le locomotive di {area} non lavorano a {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The length of car type {name}</source>
      <translation>La lunghezza del tipo di carro {name}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/network.py" />
      <source>The time for the checks of car type {name}</source>
      <translation>La durata delle verifiche del tipo di carro {name}</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>Give a number from 0 to {most:.0f}.</source>
      <translation>Indicare un numero da 0 a {most:.0f}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>{place} has no track “{track}”.</source>
      <translation>{place} non ha un binario “{track}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>Give the number of cars under at least one car type.</source>
      <translation>Indicare il numero di carri sotto almeno un tipo di carro.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>Give a whole number from 1 to {most}, or none.</source>
      <translation>Indicare un numero intero da 1 a {most}, oppure nulla.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>There is no place “{name}”.</source>
      <translation>La località “{name}” non esiste.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/review.py" />
      <source>{what} cannot be {value:g}.</source>
      <translation>{what} non può essere {value:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>a terminal</source>
      <translation>un terminal</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>Train {train} has no route: no links lead from {origin} to {goal}.</source>
      <translation>Il treno {train} non ha un itinerario: nessun collegamento porta da {origin} a {goal}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>Correct the train's places, or add the missing link to the [Links] sheet.</source>
      <translation>Correggere le località del treno, oppure aggiungere il collegamento mancante al foglio [Links].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>No locomotive works between {one} and {other}, on the route of train {train}.</source>
      <translation>Nessuna locomotiva lavora tra {one} e {other}, sull'itinerario del treno {train}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>Put both places in one area of the [Locomotives] sheet.</source>
      <translation>Mettere le due località in una stessa zona del foglio [Locomotives].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>Train {train} has no route from {origin} to {goal}: even in halves it needs {metres:g} m, and no track of {place} is that long.</source>
      <translation>Il treno {train} non ha un itinerario da {origin} a {goal}: anche diviso a metà richiede {metres:g} m, e nessun binario di {place} è così lungo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/routes.py" />
      <source>Check its cars and the lengths of the tracks, or send it elsewhere.</source>
      <translation>Controllarne i carri e le lunghezze dei binari, oppure inviarlo altrove.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The step</source>
      <translation>Il passo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>A plan cannot have {steps} steps.</source>
      <translation>Un piano non può avere {steps} passi.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>Choose [Settings.Hours] and [Settings.Step] that give 1 to {most} steps.</source>
      <translation>Scegliere [Settings.Hours] e [Settings.Step (min)] in modo da avere da 1 a {most} passi.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The train size</source>
      <translation>Il numero di carri per treno</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The group size</source>
      <translation>Il numero di carri per gruppo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The storage delay</source>
      <translation>Il ritardo del deposito</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The margin</source>
      <translation>Il margine</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The arrival handling</source>
      <translation>La durata delle operazioni in arrivo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The coupling time</source>
      <translation>Il tempo di aggancio</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The yard cost</source>
      <translation>Il costo del piazzale</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The moving cost</source>
      <translation>Il costo del movimento</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The train move cost</source>
      <translation>Il costo della manovra di un treno</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The group move cost</source>
      <translation>Il costo della manovra di un gruppo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The light run cost</source>
      <translation>Il costo della corsa isolata</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The late cost</source>
      <translation>Il costo del ritardo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The missed cost</source>
      <translation>Il costo del treno mancato</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The margin cost</source>
      <translation>Il costo del margine</translation>
    </message>
    <message>
      <location filename="../../solver/validation/settings.py" />
      <source>The change cost</source>
      <translation>Il costo delle variazioni</translation>
    </message>
    <message>
      <location filename="../../solver/validation/spelling.py" />
      <source>Correct the name, or add it to its sheet.</source>
      <translation>Correggere il nome, oppure aggiungerlo al suo foglio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>This row of standing cars has neither a train nor counts.</source>
      <translation>Questa riga di carri in sosta non ha né un treno né quantità.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Train {train} stands in the port but is not in the timetable.</source>
      <translation>Il treno {train} sosta in porto ma non è nell'orario.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>If this is a free set, give its counts.</source>
      <translation>Se è una muta libera, indicarne le quantità di carri.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Train {train} is empty in the timetable, but stands here loaded.</source>
      <translation>Il treno {train} è vuoto nell'orario, ma qui è in sosta carico.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Correct [Standing.Load] here, or [Trains.Load] in the timetable.</source>
      <translation>Correggere [Standing.Load] qui, oppure [Trains.Load] nell'orario.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Train {train} is a departure, so it carries no export cargo.</source>
      <translation>Il treno {train} è una partenza, quindi non porta merce export.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Make its [Standing.Load] “import” or “empty”.</source>
      <translation>Impostare [Standing.Load] a “import” o “vuoto”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Train {train} is an arrival whose wagons no departure takes, so its [Standing.Load] is export.</source>
      <translation>Il treno {train} è un arrivo i cui carri non sono presi da alcuna partenza, quindi in [Standing.Load] va export.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Correct the [Standing.Load], or name this train in a departure's [Trains.Wagons from].</source>
      <translation>Correggere la cella [Standing.Load], oppure indicare questo treno nella colonna [Trains.Wagons from] di una partenza.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Train {train} cannot stand as “{part}”.</source>
      <translation>Il treno {train} non può sostare come “{part}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Make its [Standing.Part] “whole”.</source>
      <translation>Impostare [Standing.Part] a “intero”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>The cars of train {train} stand in two rows.</source>
      <translation>I carri del treno {train} compaiono in due righe.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Delete one row, or make one [Standing.Part] “front” and the other “rear”.</source>
      <translation>Eliminare una riga, oppure impostare [Standing.Part] a “testa” in una e a “coda” nell'altra.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Only one half of train {train} stands in the port, and its departure needs both.</source>
      <translation>In porto sosta una sola metà del treno {train}, e la sua partenza le richiede entrambe.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Add a row for the other half, or make this [Standing.Part] “whole”.</source>
      <translation>Aggiungere una riga per l'altra metà, oppure impostare qui [Standing.Part] a “intero”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Two sets of cars stand on {place} track {track}, and a track holds one at a time.</source>
      <translation>A {place} binario {track} sostano due gruppi di carri, ma un binario ne ospita uno alla volta.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Give one of them another track.</source>
      <translation>Assegnare a uno dei due un altro binario.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>{metres:g} m of cars stand on {place} track {track}, which has {room:g} m.</source>
      <translation>A {place} binario {track} sostano {metres:g} m di carri, ma il binario ha {room:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/standing.py" />
      <source>Check the cars, or give a longer track.</source>
      <translation>Controllare i carri, oppure indicare un binario più lungo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/state.py" />
      <source>The flow model cannot continue an earlier plan.</source>
      <translation>Il modello di flusso non può proseguire un piano precedente.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/state.py" />
      <source>Use the dispatch model.</source>
      <translation>Usare il modello operativo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/state.py" />
      <source>The earlier plan leaves {locomotive} at {place}, where it does not work.</source>
      <translation>Il piano precedente lascia {locomotive} a {place}, dove non presta servizio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/state.py" />
      <source>Use the workbook that the earlier plan was made from, or plan without that plan.</source>
      <translation>Usare il file da cui è stato calcolato il piano precedente, oppure pianificare senza quel piano.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is listed twice for one day.</source>
      <translation>Il treno {train} è elencato due volte per lo stesso giorno.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Delete one of the rows, or give it another number.</source>
      <translation>Eliminare una delle righe, oppure darle un altro numero.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} cannot call at {place}, which is no external station (one where main-line trains arrive and leave).</source>
      <translation>Il treno {train} non può arrivare o partire a {place}, che non è una stazione esterna (dove arrivano e partono i treni di linea).</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} cannot be worked at {place}, which is no terminal.</source>
      <translation>Il treno {train} non può essere lavorato a {place}, che non è un terminal.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Correct its [Places.Kind] in the [Places] sheet.</source>
      <translation>Correggerne la cella [Places.Kind] nel foglio [Places].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is an arrival, and [Trains.Ready] is for departures.</source>
      <translation>Il treno {train} è un arrivo, e “[Trains.Ready]” vale per le partenze.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is an arrival, and [Trains.Wagons from] is for departures.</source>
      <translation>Il treno {train} è un arrivo, e “[Trains.Wagons from]” vale per le partenze.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is a departure, and [Trains.Due] is for arrivals.</source>
      <translation>Il treno {train} è una partenza, e “[Trains.Due]” vale per gli arrivi.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Clear the cell, or correct the [Trains.Direction].</source>
      <translation>Svuotare la cella, oppure correggere la colonna [Trains.Direction].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>The slot of train {train} does not end after it starts.</source>
      <translation>Lo slot del treno {train} non finisce dopo il suo inizio.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Make [Trains.Slot until] later than [Trains.Slot from].</source>
      <translation>Indicare in “[Trains.Slot until]” un momento successivo a “[Trains.Slot from]”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} takes its wagons from {arrival}, which is not in the timetable.</source>
      <translation>Il treno {train} prende i carri dal {arrival}, che non è nell'orario.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} takes its wagons from {arrival}, which is a departure.</source>
      <translation>Il treno {train} prende i carri dal {arrival}, che è una partenza.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Name the arrival that brings them.</source>
      <translation>Indicare l'arrivo che li porta.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} leaves before its wagons have come in with {arrival}.</source>
      <translation>Il treno {train} parte prima che i suoi carri siano arrivati con il {arrival}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Name an earlier arrival, or correct the times.</source>
      <translation>Indicare un arrivo precedente, oppure correggere gli orari.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} takes the wagons of {arrival}, but so does {other}.</source>
      <translation>Il treno {train} prende i carri del {arrival}, ma li prende anche il {other}.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>An arrival's wagons make one departure: change or clear one of the two.</source>
      <translation>I carri di un arrivo formano una sola partenza: modificare o svuotare una delle due celle.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} has no cars.</source>
      <translation>Il treno {train} non ha carri.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} has other cars than {arrival}, whose wagons it takes.</source>
      <translation>Il treno {train} ha una composizione diversa dal {arrival}, di cui prende i carri.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Leave its counts blank, or make them the same.</source>
      <translation>Lasciarne vuote le quantità, oppure renderle uguali.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} takes its wagons from {arrival}, which neither arrives during the plan nor stands in the port at [Settings.Start].</source>
      <translation>Il treno {train} prende i carri dal {arrival}, che non arriva durante il piano né sosta in porto all'ora di [Settings.Start].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Say in the [Standing] sheet where they are, or clear [Trains.Wagons from] and give the counts.</source>
      <translation>Indicare nel foglio [Standing] dove si trovano, oppure svuotare “[Trains.Wagons from]” e indicare le quantità.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} leaves empty, but nothing says which wagons it takes.</source>
      <translation>Il treno {train} parte vuoto, ma nulla indica quali carri prende.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Give its [Trains.Wagons from], list it in [Standing], or set [Settings.Empty wagons] to kept.</source>
      <translation>Compilare “[Trains.Wagons from]”, elencarlo nel foglio [Standing], o impostare [Settings.Empty wagons] su mantenuti.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Give a longer track, or leave [Trains.Track] blank.</source>
      <translation>Indicare un binario più lungo, oppure lasciare vuota la cella [Trains.Track].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Check its cars, or send it to a station with a longer track.</source>
      <translation>Controllarne i carri, oppure inviarlo a una stazione con un binario più lungo.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is {metres:g} m long, and the longest track of {place} has {room:g} m.</source>
      <translation>Il treno {train} è lungo {metres:g} m, e il binario più lungo di {place} ha {room:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/trains.py" />
      <source>Train {train} is {metres:g} m long, and {place} track {track} has {room:g} m.</source>
      <translation>Il treno {train} è lungo {metres:g} m, e {place} binario {track} ha {room:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>The yard holds cargo, not empty cars.</source>
      <translation>Il piazzale contiene merce, non carri vuoti.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>Write “import” or “export”.</source>
      <translation>Scrivere “import” o “export”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>This row of yard cargo has no counts.</source>
      <translation>Questa riga di merce in piazzale non ha quantità.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>A cost</source>
      <translation>Un costo</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>A cost for standing has no destination.</source>
      <translation>Un costo di sosta non ha destinazione.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>Clear the cell, or correct [Costs.What].</source>
      <translation>Svuotare la cella, oppure correggere la colonna [Costs.What].</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>No car type belongs to company “{name}”.</source>
      <translation>Nessun tipo di carro appartiene all'impresa “{name}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>No place has a track “{track}”.</source>
      <translation>Nessuna località ha un binario “{track}”.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>The yard has neither tracks nor moves.</source>
      <translation>Il piazzale non ha né binari né manovre.</translation>
    </message>
    <message>
      <location filename="../../solver/validation/yard.py" />
      <source>Give it a cost for standing, with no track.</source>
      <translation>Assegnargli un costo di sosta, senza binario.</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Setting</source>
      <translation>Impostazione</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Places</source>
      <translation>Località</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>internal station</source>
      <translation>stazione interna</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>external station</source>
      <translation>stazione esterna</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Crane rate (cars/h)</source>
      <translation>Resa gru (carri/h)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Long</source>
      <translation>Lungo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>yes</source>
      <translation>sì</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Links</source>
      <translation>Collegamenti</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Time (min)</source>
      <translation>Tempo (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Area</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Count</source>
      <translation>Numero</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Starts at</source>
      <translation>Parte da</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Checks (min)</source>
      <translation>Verifiche (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>front</source>
      <translation>testa</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>rear</source>
      <translation>coda</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>link</source>
      <translation>collegamento</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>crane</source>
      <translation>gru</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>locomotive</source>
      <translation>locomotiva</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Which</source>
      <translation>Quale</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Break (min)</source>
      <translation>Pausa (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Break from</source>
      <translation>Pausa da</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Break until</source>
      <translation>Pausa fino a</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Event</source>
      <translation>Evento</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>expected</source>
      <translation>previsto</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>detached</source>
      <translation>staccato</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>attached</source>
      <translation>aggiunto</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Set</source>
      <translation>Muta</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Causes</source>
      <translation>Cause</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Flow</source>
      <translation>Flusso</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Costs</source>
      <translation>Costi</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>standing</source>
      <translation>sosta</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>train move</source>
      <translation>manovra treno</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>group move</source>
      <translation>manovra gruppo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Step (min)</source>
      <translation>Passo (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Storage delay (min)</source>
      <translation>Ritardo deposito (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Train size</source>
      <translation>Carri per treno</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Group size</source>
      <translation>Carri per gruppo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Yard cost</source>
      <translation>Costo piazzale</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Moving cost</source>
      <translation>Costo movimento</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Train move cost</source>
      <translation>Costo manovra treno</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Group move cost</source>
      <translation>Costo manovra gruppo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Light run cost</source>
      <translation>Costo corsa isolata</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Late cost</source>
      <translation>Costo ritardo</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Missed cost</source>
      <translation>Costo mancato</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Margin cost</source>
      <translation>Costo margine</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Change cost</source>
      <translation>Costo modifica</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Margin (min)</source>
      <translation>Margine (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Arrival handling (min)</source>
      <translation>Operazioni in arrivo (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Empty wagons</source>
      <translation>Carri vuoti</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>kept</source>
      <translation>mantenuti</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>ignored</source>
      <translation>ignorati</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Coupling (min)</source>
      <translation>Aggancio (min)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Look ahead (h)</source>
      <translation>Guarda avanti (h)</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>auto</source>
      <translation>auto</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Shifts</source>
      <translation>Turni</translation>
    </message>
    <message>
      <location filename="../../app/workbook/schema.py" />
      <source>Time zone</source>
      <translation>Fuso orario</translation>
    </message>
  </context>
</TS>
