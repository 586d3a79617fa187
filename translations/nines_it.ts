<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it_IT" sourcelanguage="en">
<context>
    <name>examples</name>
    <message>
        <source>A bridge network</source>
        <translation>Una rete a ponte</translation>
    </message>
    <message>
        <source>Two sites are joined by a northern and a southern route of two fibre spans each, with a radio link between the two midpoints. The link carries traffic either way, so the network is neither a series nor a parallel of its parts.

The figures are illustrative.</source>
        <translation>Due siti sono collegati da un percorso nord e da un percorso sud, ciascuno di due tratte in fibra, con un ponte radio tra i due punti intermedi. Il ponte porta traffico nei due sensi, quindi la rete non è né una serie né un parallelo delle sue parti.

I valori sono illustrativi.</translation>
    </message>
    <message>
        <source>Cuts of one kilometre of fibre</source>
        <translation>Tagli di un chilometro di fibra</translation>
    </message>
    <message>
        <source>Splicing a cut</source>
        <translation>Giunzione di un taglio</translation>
    </message>
    <message>
        <source>Outages of the radio link</source>
        <translation>Interruzioni del ponte radio</translation>
    </message>
    <message>
        <source>Restoring the radio link</source>
        <translation>Ripristino del ponte radio</translation>
    </message>
    <message>
        <source>The sites are connected while some route of working links joins them.</source>
        <translation>I siti sono connessi finché li unisce un percorso di collegamenti funzionanti.</translation>
    </message>
    <message>
        <source>120 km of fibre</source>
        <translation>120 km di fibra</translation>
    </message>
    <message>
        <source>260 km of fibre</source>
        <translation>260 km di fibra</translation>
    </message>
    <message>
        <source>The radio link</source>
        <translation>Il ponte radio</translation>
    </message>
    <message>
        <source>310 km of fibre</source>
        <translation>310 km di fibra</translation>
    </message>
    <message>
        <source>150 km of fibre</source>
        <translation>150 km di fibra</translation>
    </message>
    <message>
        <source>Cut sets</source>
        <translation>Insiemi di taglio</translation>
    </message>
    <message>
        <source>Path sets</source>
        <translation>Cammini</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importanza</translation>
    </message>
    <message>
        <source>What to duplicate</source>
        <translation>Che cosa duplicare</translation>
    </message>
    <message>
        <source>Sensitivity to μ_fibre</source>
        <translation>Sensibilità a μ_fibre</translation>
    </message>
    <message>
        <source>Availability of a monitoring network</source>
        <translation>Disponibilità di una rete di monitoraggio</translation>
    </message>
    <message>
        <source>A monitoring station (S1), a virtualised node (S2) and a computer (S3) in series, each with copies. The aim is six nines at the least cost.

The example restates a university dependability study. The storage chain&apos;s shape and the container, virtual machine and hypervisor times were not published: they were recovered from the published results, and reproduce all 78 published sensitivity points to 1.2e-8. The container MTTF hardly matters and is assumed. Only the total of S3 was published, so its parts are illustrative, with the application&apos;s MTTF set to give that total. The hardware samples are synthetic, with the published sizes and totals. The scenarios and the uncertainty of the repair rates are illustrative.</source>
        <translation>Una stazione di monitoraggio (S1), un nodo virtualizzato (S2) e un calcolatore (S3) in serie, ciascuno in più copie. L&apos;obiettivo è ottenere sei nove al costo minimo.

L&apos;esempio riprende uno studio universitario di affidabilità. La forma della catena dei dischi e i tempi di container, macchina virtuale e hypervisor non furono pubblicati: sono stati ricavati dai risultati pubblicati, e riproducono tutti i 78 punti di sensibilità pubblicati entro 1.2e-8. L&apos;MTTF dei container conta pochissimo ed è ipotizzato. Di S3 fu pubblicato solo il totale, quindi le sue parti sono illustrative, con l&apos;MTTF dell&apos;applicazione scelto per dare quel totale. I campioni dell&apos;hardware sono sintetici, con le numerosità e i totali pubblicati. Gli scenari e l&apos;incertezza dei tassi di riparazione sono illustrativi.</translation>
    </message>
    <message>
        <source>Copies of the station</source>
        <translation>Copie della stazione</translation>
    </message>
    <message>
        <source>Copies of the node</source>
        <translation>Copie del nodo</translation>
    </message>
    <message>
        <source>Copies of the computer</source>
        <translation>Copie del calcolatore</translation>
    </message>
    <message>
        <source>Container failures; assumed</source>
        <translation>Guasti dei container; ipotizzato</translation>
    </message>
    <message>
        <source>Container restart; recovered from the published results</source>
        <translation>Riavvio di un container; ricavato dai risultati pubblicati</translation>
    </message>
    <message>
        <source>Docker failures; published</source>
        <translation>Guasti di Docker; pubblicato</translation>
    </message>
    <message>
        <source>Docker restart; published</source>
        <translation>Riavvio di Docker; pubblicato</translation>
    </message>
    <message>
        <source>Virtual machine failures; recovered from the published results</source>
        <translation>Guasti della macchina virtuale; ricavato dai risultati pubblicati</translation>
    </message>
    <message>
        <source>Virtual machine repair; recovered from the published results</source>
        <translation>Riparazione della macchina virtuale; ricavato dai risultati pubblicati</translation>
    </message>
    <message>
        <source>Hypervisor failures; recovered from the published results</source>
        <translation>Guasti dell&apos;hypervisor; ricavato dai risultati pubblicati</translation>
    </message>
    <message>
        <source>Hypervisor repair; recovered from the published results</source>
        <translation>Riparazione dell&apos;hypervisor; ricavato dai risultati pubblicati</translation>
    </message>
    <message>
        <source>Hardware failures; fitted to 80 units, 10 of them censored</source>
        <translation>Guasti dell&apos;hardware; stimato da 80 unità, di cui 10 censurate</translation>
    </message>
    <message>
        <source>Hardware repair; fitted to 70 repairs</source>
        <translation>Riparazione dell&apos;hardware; stimato da 70 riparazioni</translation>
    </message>
    <message>
        <source>Failures of one disk; published</source>
        <translation>Guasti di un disco; pubblicato</translation>
    </message>
    <message>
        <source>Sensor failures; published</source>
        <translation>Guasti del sensore; pubblicato</translation>
    </message>
    <message>
        <source>Sensor repair; published</source>
        <translation>Riparazione del sensore; pubblicato</translation>
    </message>
    <message>
        <source>Processor failures; illustrative</source>
        <translation>Guasti del processore; illustrativo</translation>
    </message>
    <message>
        <source>Processor repair; illustrative</source>
        <translation>Riparazione del processore; illustrativo</translation>
    </message>
    <message>
        <source>Other hardware failures; illustrative</source>
        <translation>Guasti del resto dell&apos;hardware; illustrativo</translation>
    </message>
    <message>
        <source>Other hardware repair; illustrative</source>
        <translation>Riparazione del resto dell&apos;hardware; illustrativo</translation>
    </message>
    <message>
        <source>Operating system failures; illustrative</source>
        <translation>Guasti del sistema operativo; illustrativo</translation>
    </message>
    <message>
        <source>Operating system restart; illustrative</source>
        <translation>Riavvio del sistema operativo; illustrativo</translation>
    </message>
    <message>
        <source>Application failures; set to give the published total of S3</source>
        <translation>Guasti dell&apos;applicazione; scelto per dare il totale pubblicato di S3</translation>
    </message>
    <message>
        <source>Application restart; illustrative</source>
        <translation>Riavvio dell&apos;applicazione; illustrativo</translation>
    </message>
    <message>
        <source>Synthetic, with the published size and total: 80 units, 10 of them censored at 30000 h.</source>
        <translation>Sintetici, con la numerosità e il totale pubblicati: 80 unità, di cui 10 censurate a 30000 h.</translation>
    </message>
    <message>
        <source>Synthetic, with the published size and total: 70 repairs.</source>
        <translation>Sintetici, con la numerosità e il totale pubblicati: 70 riparazioni.</translation>
    </message>
    <message>
        <source>The network works while at least one copy of each of its three parts does.</source>
        <translation>La rete funziona finché funziona almeno una copia di ciascuna delle sue tre parti.</translation>
    </message>
    <message>
        <source>The monitoring station fails when both of its channels have lost their sensor or their storage.</source>
        <translation>La stazione di monitoraggio si guasta quando entrambi i canali hanno perso il sensore o i dischi.</translation>
    </message>
    <message>
        <source>Three containers on Docker, on a virtual machine, on a hypervisor, on hardware. A failure takes down every layer above it, and no layer is repaired before the one beneath.</source>
        <translation>Tre container su Docker, su una macchina virtuale, su un hypervisor, su hardware. Un guasto ferma tutti gli strati superiori, e nessuno strato viene riparato prima di quello sottostante.</translation>
    </message>
    <message>
        <source>The computer needs all five of its parts.</source>
        <translation>Il calcolatore ha bisogno di tutte e cinque le sue parti.</translation>
    </message>
    <message>
        <source>Two mirrored disks. The array is down while a disk is swapped, and after a second failure.</source>
        <translation>Due dischi in mirroring. L&apos;insieme è fermo mentre si sostituisce un disco, e dopo un secondo guasto.</translation>
    </message>
    <message>
        <source>One sensor, which fails and is repaired.</source>
        <translation>Un sensore, che si guasta e viene riparato.</translation>
    </message>
    <message>
        <source>Hardware lives</source>
        <translation>Vite dell&apos;hardware</translation>
    </message>
    <message>
        <source>Hardware repairs</source>
        <translation>Riparazioni dell&apos;hardware</translation>
    </message>
    <message>
        <source>Sensitivity to λ_DCK</source>
        <translation>Sensibilità a λ_DCK</translation>
    </message>
    <message>
        <source>Sensitivity to μ_DCK</source>
        <translation>Sensibilità a μ_DCK</translation>
    </message>
    <message>
        <source>Cheapest redundancy</source>
        <translation>Ridondanza più economica</translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation>Che cosa conta di più</translation>
    </message>
    <message>
        <source>All critical values</source>
        <translation>Tutti i valori critici</translation>
    </message>
    <message>
        <source>Downtime by cause</source>
        <translation>Fermo per causa</translation>
    </message>
    <message>
        <source>Docker failure and repair</source>
        <translation>Guasto e riparazione di Docker</translation>
    </message>
    <message>
        <source>Docker at several repair times</source>
        <translation>Docker con vari tempi di riparazione</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scenari</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertezza</translation>
    </message>
    <message>
        <source>Hardware life</source>
        <translation>Vita dell&apos;hardware</translation>
    </message>
    <message>
        <source>Hardware repair</source>
        <translation>Riparazione dell&apos;hardware</translation>
    </message>
    <message>
        <source>Unstable Docker</source>
        <translation>Docker instabile</translation>
    </message>
    <message>
        <source>Slow Docker restart</source>
        <translation>Riavvio lento di Docker</translation>
    </message>
    <message>
        <source>Two nodes</source>
        <translation>Due nodi</translation>
    </message>
    <message>
        <source>Third station</source>
        <translation>Terza stazione</translation>
    </message>
    <message>
        <source>Ordered failures</source>
        <translation>Guasti in sequenza</translation>
    </message>
    <message>
        <source>A plant of four repairable parts goes down only when B, C and D fail in that order. With repair, the priority AND gate is failed while all its inputs are failed and their latest failures came from left to right.

The exact solution comes from the joint Markov chain. The simulation checks it, and shows how soon the plant forgets how it started.</source>
        <translation>Un impianto di quattro parti riparabili si ferma solo quando B, C e D si guastano in quest&apos;ordine. Con la riparazione, la porta AND con priorità è guasta finché tutti i suoi ingressi sono guasti e i loro ultimi guasti sono avvenuti da sinistra a destra.

La soluzione esatta viene dalla catena di Markov congiunta. La simulazione la verifica, e mostra in quanto tempo l&apos;impianto dimentica com&apos;è partito.</translation>
    </message>
    <message>
        <source>Failure rate of A</source>
        <translation>Tasso di guasto di A</translation>
    </message>
    <message>
        <source>Repair rate of A</source>
        <translation>Tasso di riparazione di A</translation>
    </message>
    <message>
        <source>Failure rate of B</source>
        <translation>Tasso di guasto di B</translation>
    </message>
    <message>
        <source>Repair rate of B</source>
        <translation>Tasso di riparazione di B</translation>
    </message>
    <message>
        <source>Failure rate of C</source>
        <translation>Tasso di guasto di C</translation>
    </message>
    <message>
        <source>Repair rate of C</source>
        <translation>Tasso di riparazione di C</translation>
    </message>
    <message>
        <source>Failure rate of D</source>
        <translation>Tasso di guasto di D</translation>
    </message>
    <message>
        <source>Repair rate of D</source>
        <translation>Tasso di riparazione di D</translation>
    </message>
    <message>
        <source>The plant is down</source>
        <translation>L&apos;impianto è fermo</translation>
    </message>
    <message>
        <source>A, B or C is failed</source>
        <translation>A, B o C è guasto</translation>
    </message>
    <message>
        <source>B, C and D failed in this order</source>
        <translation>B, C e D guasti in quest&apos;ordine</translation>
    </message>
    <message>
        <source>Confidence bands</source>
        <translation>Bande di confidenza</translation>
    </message>
    <message>
        <source>Ergodicity</source>
        <translation>Ergodicità</translation>
    </message>
    <message>
        <source>Availability of a virtualised service chain</source>
        <translation>Disponibilità di una catena di servizi virtualizzata</translation>
    </message>
    <message>
        <source>Four network functions in series, each running on copies of the same five-layer node. They differ only in how long a container takes to restart. The aim is six nines at the least cost.

The example restates a university dependability study. Done by hand, that study picked 4-4-4-3, the least available of the four designs that tie in cost, and missed the critical Docker MTTF by 5 %. The scenarios and the uncertainty of the repair rates are illustrative.</source>
        <translation>Quattro funzioni di rete in serie, ciascuna su più copie dello stesso nodo a cinque strati. Differiscono solo per il tempo di riavvio di un container. L&apos;obiettivo è ottenere sei nove al costo minimo.

L&apos;esempio riprende uno studio universitario di affidabilità. Svolto a mano, quello studio scelse 4-4-4-3, la meno disponibile delle quattro configurazioni di pari costo, e sbagliò del 5 % l&apos;MTTF critico di Docker. Gli scenari e l&apos;incertezza dei tassi di riparazione sono illustrativi.</translation>
    </message>
    <message>
        <source>Copies of N1</source>
        <translation>Copie di N1</translation>
    </message>
    <message>
        <source>Copies of N2</source>
        <translation>Copie di N2</translation>
    </message>
    <message>
        <source>Copies of N3</source>
        <translation>Copie di N3</translation>
    </message>
    <message>
        <source>Copies of N4</source>
        <translation>Copie di N4</translation>
    </message>
    <message>
        <source>Container failures</source>
        <translation>Guasti dei container</translation>
    </message>
    <message>
        <source>Container restart; each block of the chain overrides it</source>
        <translation>Riavvio di un container; ogni blocco della catena lo ridefinisce</translation>
    </message>
    <message>
        <source>Docker failures</source>
        <translation>Guasti di Docker</translation>
    </message>
    <message>
        <source>Docker restart</source>
        <translation>Riavvio di Docker</translation>
    </message>
    <message>
        <source>Virtual machine failures</source>
        <translation>Guasti della macchina virtuale</translation>
    </message>
    <message>
        <source>Virtual machine repair</source>
        <translation>Riparazione della macchina virtuale</translation>
    </message>
    <message>
        <source>Hypervisor failures</source>
        <translation>Guasti dell&apos;hypervisor</translation>
    </message>
    <message>
        <source>Hypervisor repair</source>
        <translation>Riparazione dell&apos;hypervisor</translation>
    </message>
    <message>
        <source>Hardware failures</source>
        <translation>Guasti dell&apos;hardware</translation>
    </message>
    <message>
        <source>The service works while at least one copy of each function does.</source>
        <translation>Il servizio funziona finché funziona almeno una copia di ciascuna funzione.</translation>
    </message>
    <message>
        <source>Best of the same cost</source>
        <translation>La migliore a pari costo</translation>
    </message>
    <message>
        <source>Four of each</source>
        <translation>Quattro per tipo</translation>
    </message>
    <message>
        <source>Three of each</source>
        <translation>Tre per tipo</translation>
    </message>
    <message>
        <source>Faster hardware repair</source>
        <translation>Riparazione più rapida dell&apos;hardware</translation>
    </message>
    <message>
        <source>Software reliability growth</source>
        <translation>Crescita dell&apos;affidabilità del software</translation>
    </message>
    <message>
        <source>How much more testing does a program need? Musa&apos;s execution-time model is fitted to the times between its first 50 failures. After a failure at time t, the next lifetime is exponential with hazard N φ exp(−φ A t).

The analysis Simulation makes the data, as the university study that this restates did: a pre-run of 100 lifetimes at a constant hazard gives a first φ, and the run follows from the same stream of random numbers. The analysis Musa estimates N and φ by Newton-Raphson, and predicts the failures and the time until 90 % of the faults are gone. Edit the data, and the estimates, the parameters and the results all follow.</source>
        <translation>Quanto collaudo serve ancora a un programma? Il modello a tempo di esecuzione di Musa è adattato ai tempi tra i suoi primi 50 guasti. Dopo un guasto al tempo t, la vita successiva è esponenziale con tasso N φ exp(−φ A t).

L&apos;analisi Simulazione genera i dati, come fece lo studio universitario qui ripreso: una prova preliminare di 100 vite a tasso costante dà un primo φ, e la prova prosegue con la stessa sequenza di numeri casuali. L&apos;analisi Musa stima N e φ con Newton-Raphson, e prevede i guasti e il tempo necessari a eliminare il 90 % dei difetti. Se modifichi i dati, le stime, i parametri e i risultati si aggiornano.</translation>
    </message>
    <message>
        <source>Testing compression factor</source>
        <translation>Fattore di compressione del collaudo</translation>
    </message>
    <message>
        <source>Fault reduction factor</source>
        <translation>Fattore di riduzione dei difetti</translation>
    </message>
    <message>
        <source>Faults assumed at the start</source>
        <translation>Difetti iniziali ipotizzati</translation>
    </message>
    <message>
        <source>Length of the pre-run, from the analysis Simulation</source>
        <translation>Durata della prova preliminare, dall&apos;analisi Simulazione</translation>
    </message>
    <message>
        <source>First guess of φ, from the pre-run</source>
        <translation>Primo valore di φ, dalla prova preliminare</translation>
    </message>
    <message>
        <source>Share of the faults to remove</source>
        <translation>Quota dei difetti da eliminare</translation>
    </message>
    <message>
        <source>Estimated faults at the start</source>
        <translation>Difetti iniziali stimati</translation>
    </message>
    <message>
        <source>Estimated hazard of one fault</source>
        <translation>Tasso stimato di un difetto</translation>
    </message>
    <message>
        <source>Failure intensity at the end of the run</source>
        <translation>Intensità di guasto alla fine della prova</translation>
    </message>
    <message>
        <source>Failure intensity once the goal is met</source>
        <translation>Intensità di guasto a obiettivo raggiunto</translation>
    </message>
    <message>
        <source>Times between 50 failures, in hours, as the analysis Simulation makes them.</source>
        <translation>Tempi tra 50 guasti, in ore, come li genera l&apos;analisi Simulazione.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Musa</source>
        <translation>Musa</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulazione</translation>
    </message>
    <message>
        <source>Faults at the start</source>
        <translation>Difetti iniziali</translation>
    </message>
    <message>
        <source>Hazard of one fault</source>
        <translation>Tasso di un difetto</translation>
    </message>
    <message>
        <source>Failures until the goal</source>
        <translation>Guasti fino all&apos;obiettivo</translation>
    </message>
    <message>
        <source>Time until the goal</source>
        <translation>Tempo fino all&apos;obiettivo</translation>
    </message>
    <message>
        <source>Reliability over 4 h from the goal</source>
        <translation>Affidabilità su 4 h dall&apos;obiettivo</translation>
    </message>
    <message>
        <source>Reliability over 9 h from the goal</source>
        <translation>Affidabilità su 9 h dall&apos;obiettivo</translation>
    </message>
    <message>
        <source>A service chain with a demand and one technician</source>
        <translation>Catena di servizi con domanda e un solo tecnico</translation>
    </message>
    <message>
        <source>Gateways, proxies and servers in series must carry a load of 6, so it is not enough that one container works. One technician repairs them all, so repairs slow one another down. The cheapest design weighs more nodes against more containers and a second technician.

The rates and the costs are illustrative.</source>
        <translation>Gateway, proxy e server in serie devono reggere un carico pari a 6, quindi non basta che funzioni un solo container. Un solo tecnico li ripara tutti, e le riparazioni si rallentano a vicenda. La configurazione più economica mette a confronto più nodi, più container e un secondo tecnico.

I tassi e i costi sono illustrativi.</translation>
    </message>
    <message>
        <source>The demand, in server containers</source>
        <translation>La domanda, in container di server</translation>
    </message>
    <message>
        <source>Proxy nodes</source>
        <translation>Nodi proxy</translation>
    </message>
    <message>
        <source>Server nodes</source>
        <translation>Nodi server</translation>
    </message>
    <message>
        <source>Containers on each node</source>
        <translation>Container su ogni nodo</translation>
    </message>
    <message>
        <source>Technicians on call</source>
        <translation>Tecnici reperibili</translation>
    </message>
    <message>
        <source>Container restart</source>
        <translation>Riavvio di un container</translation>
    </message>
    <message>
        <source>Docker repair</source>
        <translation>Riparazione di Docker</translation>
    </message>
    <message>
        <source>Host failures</source>
        <translation>Guasti dell&apos;host</translation>
    </message>
    <message>
        <source>Host repair</source>
        <translation>Riparazione dell&apos;host</translation>
    </message>
    <message>
        <source>Gateway failures</source>
        <translation>Guasti del gateway</translation>
    </message>
    <message>
        <source>Gateway repair</source>
        <translation>Riparazione del gateway</translation>
    </message>
    <message>
        <source>The service works while every stage can carry the load. A proxy container carries twice as much as a server container.</source>
        <translation>Il servizio funziona finché ogni stadio regge il carico. Un container di proxy regge il doppio di uno di server.</translation>
    </message>
    <message>
        <source>On call for gateways, Docker and hosts, and dividing their time among all that is down</source>
        <translation>Reperibili per gateway, Docker e host; dividono il loro tempo fra tutto ciò che è guasto</translation>
    </message>
    <message>
        <source>Containers on Docker, on a host. A failure takes down every layer above it. Containers restart by themselves, but Docker and the host need a technician.</source>
        <translation>Container su Docker, su un host. Un guasto ferma tutti gli strati superiori. I container si riavviano da soli, ma Docker e l&apos;host richiedono un tecnico.</translation>
    </message>
    <message>
        <source>Two technicians</source>
        <translation>Due tecnici</translation>
    </message>
    <message>
        <source>Three servers</source>
        <translation>Tre server</translation>
    </message>
    <message>
        <source>A load of 8</source>
        <translation>Carico pari a 8</translation>
    </message>
    <message>
        <source>Software rejuvenation</source>
        <translation>Ringiovanimento del software</translation>
    </message>
    <message>
        <source>Docker ages and then crashes, so a timer restarts it. A restart is short and a crash is long: restarting too often costs as much as never restarting. The figure “Best interval” finds the interval with the least downtime, and the range that meets the target.

The net follows Garg, Puliafito, Telek and Trivedi (1995). The rates are illustrative.</source>
        <translation>Docker invecchia e poi si blocca, perciò un timer lo riavvia. Un riavvio è breve e un blocco è lungo: riavviare troppo spesso costa quanto non riavviare mai. La figura “Intervallo migliore” trova l&apos;intervallo con il minor tempo di fermo, e quelli che rispettano l&apos;obiettivo.

La rete segue Garg, Puliafito, Telek e Trivedi (1995). I tassi sono illustrativi.</translation>
    </message>
    <message>
        <source>Time from one start to the next planned restart</source>
        <translation>Tempo da un avvio al successivo riavvio programmato</translation>
    </message>
    <message>
        <source>Rate at which fresh software ages</source>
        <translation>Tasso di invecchiamento del software appena avviato</translation>
    </message>
    <message>
        <source>Failure rate of aged software</source>
        <translation>Tasso di guasto del software invecchiato</translation>
    </message>
    <message>
        <source>Rate of recovery from a crash</source>
        <translation>Tasso di ripristino dopo un blocco</translation>
    </message>
    <message>
        <source>Rate of a planned restart</source>
        <translation>Tasso di un riavvio programmato</translation>
    </message>
    <message>
        <source>Load balancer failures</source>
        <translation>Guasti del bilanciatore di carico</translation>
    </message>
    <message>
        <source>Load balancer repair</source>
        <translation>Riparazione del bilanciatore di carico</translation>
    </message>
    <message>
        <source>Two replicas behind a pair of load balancers. One working replica is enough.</source>
        <translation>Due repliche dietro una coppia di bilanciatori di carico. Basta una replica funzionante.</translation>
    </message>
    <message>
        <source>Docker ages as it leaks memory, and then may crash. The timer runs while it is fresh or aged, and restarts it after δ. A crash starts the timer anew.</source>
        <translation>Docker invecchia perdendo memoria, e poi può bloccarsi. Il timer scorre finché Docker funziona, e lo riavvia dopo δ. Un blocco azzera il timer.</translation>
    </message>
    <message>
        <source>Best interval</source>
        <translation>Intervallo migliore</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Ogni giorno</translation>
    </message>
    <message>
        <source>Every week</source>
        <translation>Ogni settimana</translation>
    </message>
    <message>
        <source>Every two weeks</source>
        <translation>Ogni due settimane</translation>
    </message>
    <message>
        <source>Once a year</source>
        <translation>Una volta all&apos;anno</translation>
    </message>
</context>
<context>
    <name>nines::Tr</name>
    <message>
        <source>--%1 takes NAME=VALUE, not “%2”.</source>
        <translation>--%1 richiede NOME=VALORE, non “%2”.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but it must be one of: %3.</source>
        <translation>--%1 è “%2”, ma deve essere uno tra: %3.</translation>
    </message>
    <message>
        <source>“%1” has no option “%2”.</source>
        <translation>“%1” non ha l&apos;opzione “%2”.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>“%1” needs --%2.</source>
        <translation>“%1” richiede --%2.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 si può indicare una sola volta.</translation>
    </message>
    <message>
        <source>Gives a parameter another value for this run</source>
        <translation>Dà a un parametro un altro valore per questa esecuzione</translation>
    </message>
    <message>
        <source>Writes the figure as .svg, .pdf or .png; with {} in the name, every figure</source>
        <translation>Scrive la figura come .svg, .pdf o .png; con {} nel nome, tutte le figure</translation>
    </message>
    <message>
        <source>Writes the table as .csv, .xlsx, .tex, .md or .html; with {} in the name, every table</source>
        <translation>Scrive la tabella come .csv, .xlsx, .tex, .md o .html; con {} nel nome, tutte le tabelle</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Il file da scrivere</translation>
    </message>
    <message>
        <source>Prints one JSON object, at full precision</source>
        <translation>Stampa un oggetto JSON, a piena precisione</translation>
    </message>
    <message>
        <source>How many threads to use; by default, one a core</source>
        <translation>Quanti thread usare; se non indicato, uno per core</translation>
    </message>
    <message>
        <source>The memory limit, as in 500M or 8G; by default, half of the machine&apos;s</source>
        <translation>Il limite di memoria, come 500M o 8G; se non indicato, metà di quella della macchina</translation>
    </message>
    <message>
        <source>The language of messages, figures and reports</source>
        <translation>La lingua di messaggi, figure e relazioni</translation>
    </message>
    <message>
        <source>There is no display to open the editor on. The subcommands need none.</source>
        <translation>Non c&apos;è uno schermo su cui aprire l&apos;editor. I sottocomandi non ne hanno bisogno.</translation>
    </message>
    <message>
        <source>There is no command or file “%1”.</source>
        <translation>Non esiste un comando o un file “%1”.</translation>
    </message>
    <message>
        <source>See “%1”.</source>
        <translation>Vedi “%1”.</translation>
    </message>
    <message>
        <source>“nines simulate” takes the same file and measure.</source>
        <translation>“nines simulate” accetta lo stesso file e la stessa misura.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annullato.</translation>
    </message>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>Il computer ha esaurito la memoria.</translation>
    </message>
    <message>
        <source>Nines met an internal fault: %1</source>
        <translation>Nines ha incontrato un errore interno: %1</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>Il file non contiene dati.</translation>
    </message>
    <message>
        <source>The file has no saved analyses.</source>
        <translation>Il file non ha analisi salvate.</translation>
    </message>
    <message>
        <source>There is no analysis “%1”. The file has: “%2”.</source>
        <translation>L&apos;analisi “%1” non esiste. Il file contiene: “%2”.</translation>
    </message>
    <message>
        <source>Runs one of a project&apos;s saved analyses, or all of them.</source>
        <translation>Esegue una delle analisi salvate nel progetto, oppure tutte.</translation>
    </message>
    <message>
        <source>Prints the JSON Schema of project files.</source>
        <translation>Stampa lo schema JSON dei file di progetto.</translation>
    </message>
    <message>
        <source>Lists the commands, or the options of one.</source>
        <translation>Elenca i comandi, oppure le opzioni di uno di essi.</translation>
    </message>
    <message>
        <source>To keep the new model or data, save the project with --output.</source>
        <translation>Per conservare il nuovo modello o i nuovi dati, salva il progetto con --output.</translation>
    </message>
    <message>
        <source>This analysis has no table.</source>
        <translation>Questa analisi non ha tabelle.</translation>
    </message>
    <message>
        <source>This analysis has no figure.</source>
        <translation>Questa analisi non ha figure.</translation>
    </message>
    <message>
        <source>The report to write: .pdf, .html, .docx or .tex</source>
        <translation>La relazione da scrivere: .pdf, .html, .docx o .tex</translation>
    </message>
    <message>
        <source>The format to write, if the extension does not tell it</source>
        <translation>Il formato da scrivere, se l&apos;estensione non lo indica</translation>
    </message>
    <message>
        <source>The report was written, but some of its sections could not be completed.</source>
        <translation>La relazione è stata scritta, ma alcune sezioni sono rimaste incomplete.</translation>
    </message>
    <message>
        <source>Nines does not write “%1”. It writes %2, and diagrams as .%3.</source>
        <translation>Nines non scrive “%1”. Scrive %2, e i diagrammi come .%3.</translation>
    </message>
    <message>
        <source>There is no example “%1”. There are: %2.</source>
        <translation>L&apos;esempio “%1” non esiste. Ci sono: %2.</translation>
    </message>
    <message>
        <source>The file exists and differs from the example. Name another with --output.</source>
        <translation>Il file esiste ed è diverso dall&apos;esempio. Indicane un altro con --output.</translation>
    </message>
    <message>
        <source>Writes the whole study as a document.</source>
        <translation>Scrive l&apos;intero studio come documento.</translation>
    </message>
    <message>
        <source>Writes a file in another format, or a diagram as a picture.</source>
        <translation>Scrive un file in un altro formato, o un diagramma come immagine.</translation>
    </message>
    <message>
        <source>Lists the examples, or writes one into the current folder.</source>
        <translation>Elenca gli esempi, oppure ne scrive uno nella cartella corrente.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Predefinito: %1.</translation>
    </message>
    <message>
        <source>May be repeated.</source>
        <translation>Si può ripetere.</translation>
    </message>
    <message>
        <source>Nines draws and solves availability and reliability models.</source>
        <translation>Nines disegna e risolve modelli di disponibilità e affidabilità.</translation>
    </message>
    <message>
        <source>Without a command it opens the editor. “nines COMMAND --help” lists the options.</source>
        <translation>Senza un comando apre l&apos;editor. “nines COMANDO --help” elenca le opzioni.</translation>
    </message>
    <message>
        <source>--memory takes a size of at least 1M, such as 500M or 8G, not “%1”.</source>
        <translation>--memory richiede una dimensione di almeno 1M, come 500M o 8G, non “%1”.</translation>
    </message>
    <message>
        <source>--threads takes a whole number from 1 to %1.</source>
        <translation>--threads richiede un numero intero da 1 a %1.</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>dimensione %1</translation>
    </message>
    <message>
        <source>the error is an estimate</source>
        <translation>l&apos;errore è una stima</translation>
    </message>
    <message>
        <source>… and %1 more rows. --table and --json give them all.</source>
        <translation>… e altre %1 righe. --table e --json le danno tutte.</translation>
    </message>
    <message>
        <source>arithmetic</source>
        <translation>aritmetica</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>Impossibile scrivere l&apos;output.</translation>
    </message>
    <message>
        <source>This project has nothing that “%1” applies to. %2</source>
        <translation>In questo progetto non c&apos;è nulla a cui applicare “%1”. %2</translation>
    </message>
    <message>
        <source>Add a &amp;model</source>
        <translation>Aggiungi un &amp;modello</translation>
    </message>
    <message>
        <source>Add &amp;data</source>
        <translation>Aggiungi &amp;dati</translation>
    </message>
    <message>
        <source>Add an &amp;analysis</source>
        <translation>Aggiungi un&apos;&amp;analisi</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Aggiungi un modello</translation>
    </message>
    <message>
        <source>From files…</source>
        <translation>Da file…</translation>
    </message>
    <message>
        <source>From the clipboard…</source>
        <translation>Dagli appunti…</translation>
    </message>
    <message>
        <source>An empty table</source>
        <translation>Una tabella vuota</translation>
    </message>
    <message>
        <source>Add an analysis</source>
        <translation>Aggiungi un&apos;analisi</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limiti</translation>
    </message>
    <message>
        <source>A solve that needs more memory stops and says so. The usual limit is %1 MB, half of what this computer has.</source>
        <translation>Un calcolo che richiede più memoria si ferma e lo segnala. Il limite consueto è %1 MB, metà della memoria di questo computer.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>About Nines</source>
        <translation>Informazioni su Nines</translation>
    </message>
    <message>
        <source>An editor for availability and reliability studies.</source>
        <translation>Un editor per studi di disponibilità e affidabilità.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3. It is built on Qt, Eigen, Boost, Graphviz, QuaZip and matio.</source>
        <translation>Software libero con licenza GNU General Public License, versione 3. È basato su Qt, Eigen, Boost, Graphviz, QuaZip e matio.</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Esporta</translation>
    </message>
    <message>
        <source>&amp;Diagram or figure…</source>
        <translation>&amp;Diagramma o figura…</translation>
    </message>
    <message>
        <source>Diagram or figure to the &amp;clipboard</source>
        <translation>Diagramma o figura negli &amp;appunti</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L&apos;immagine è negli appunti.</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabella…</translation>
    </message>
    <message>
        <source>There is no table of results on this page.</source>
        <translation>In questa pagina non c&apos;è una tabella di risultati.</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Relazione…</translation>
    </message>
    <message>
        <source>The model was not exported.</source>
        <translation>Il modello non è stato esportato.</translation>
    </message>
    <message>
        <source>There is no diagram or figure on this page.</source>
        <translation>In questa pagina non ci sono diagrammi o figure.</translation>
    </message>
    <message>
        <source>The project has no model yet.</source>
        <translation>Il progetto non ha ancora un modello.</translation>
    </message>
    <message>
        <source>Export “%1”</source>
        <translation>Esporta “%1”</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Esportato in %1</translation>
    </message>
    <message>
        <source>The model was exported, with these remarks.</source>
        <translation>Il modello è stato esportato, con queste osservazioni.</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Impossibile aprire il file.</translation>
    </message>
    <message>
        <source>The clipboard holds no files and no table.</source>
        <translation>Gli appunti non contengono né file né tabelle.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salva con nome</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Senza titolo</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Salvare le modifiche a questo progetto?</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <translation>Altrimenti andranno perse.</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Il progetto non è stato salvato.</translation>
    </message>
    <message>
        <source>Your work is still open. Use “Save as” to put it somewhere else.</source>
        <translation>Il lavoro è ancora aperto. Usa “Salva con nome” per salvarlo altrove.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvato come %1</translation>
    </message>
    <message>
        <source>Projects, models and data</source>
        <translation>Progetti, modelli e dati</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tutti i file</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Più tardi</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Mostra tutte (%1)</translation>
    </message>
    <message>
        <source>The file was imported, with these remarks.</source>
        <translation>Il file è stato importato, con queste osservazioni.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Nines stopped before “%1” was saved. The changes up to %2 can be recovered.</source>
        <translation>Nines si è fermato prima che “%1” fosse salvato. Si possono recuperare le modifiche fino a %2.</translation>
    </message>
    <message>
        <source>Unsaved changes cannot be kept safe from a crash. %1</source>
        <translation>Le modifiche non salvate non sono protette da un arresto improvviso. %1</translation>
    </message>
    <message>
        <source>Nines manual</source>
        <translation>Manuale di Nines</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Find in this page</source>
        <translation>Cerca in questa pagina</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Nuovo progetto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salva con n&amp;ome…</translation>
    </message>
    <message>
        <source>&amp;Close the tab</source>
        <translation>&amp;Chiudi la scheda</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Esc&amp;i</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Taglia</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Incolla</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Elimina</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Seleziona tutto</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Come il sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Chiaro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Scuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>M&amp;odello</translation>
    </message>
    <message>
        <source>Go &amp;out of the submodel</source>
        <translation>&amp;Esci dal sottomodello</translation>
    </message>
    <message>
        <source>Make it the main model</source>
        <translation>Rendi modello principale</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Rinomina</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplica</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>&amp;Analisi</translation>
    </message>
    <message>
        <source>&amp;Cross-check by simulation</source>
        <translation>&amp;Verifica con la simulazione</translation>
    </message>
    <message>
        <source>&amp;Report</source>
        <translation>&amp;Relazione</translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation>&amp;Limiti…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;iuto</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuale</translation>
    </message>
    <message>
        <source>The window and its &amp;shortcuts</source>
        <translation>La finestra e le &amp;scorciatoie</translation>
    </message>
    <message>
        <source>&amp;About Nines</source>
        <translation>&amp;Informazioni su Nines</translation>
    </message>
    <message>
        <source>The model has changed since this was computed. Run the analysis again.</source>
        <translation>Il modello è cambiato dopo questo calcolo. Esegui di nuovo l&apos;analisi.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Esegui</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Simulate instead</source>
        <translation>Usa la simulazione</translation>
    </message>
    <message>
        <source>This is out of date. Press Run to compute it again.</source>
        <translation>Il risultato non è aggiornato. Premi Esegui per ricalcolarlo.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifica “%1”</translation>
    </message>
    <message>
        <source>Apply the row</source>
        <translation>Applica la riga</translation>
    </message>
    <message>
        <source>The values of that row are now in the project.</source>
        <translation>I valori di quella riga sono ora nel progetto.</translation>
    </message>
    <message>
        <source>Add to the project</source>
        <translation>Aggiungi al progetto</translation>
    </message>
    <message>
        <source>Open pages</source>
        <translation>Pagine aperte</translation>
    </message>
    <message>
        <source>Choose a model, data or an analysis on the left.</source>
        <translation>Scegli a sinistra un modello, dei dati o un&apos;analisi.</translation>
    </message>
    <message>
        <source>Draw a system, read its availability, and find out what matters.</source>
        <translation>Disegna un sistema, leggine la disponibilità e scopri che cosa conta.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nuovo modello</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Apri…</translation>
    </message>
    <message>
        <source>Or drop a file here: a project, failure data, or a model from SHARPE, Open-PSA, Galileo, GreatSPN, PIPE or TimeNET.</source>
        <translation>Oppure trascina qui un file: un progetto, dati di guasto o un modello di SHARPE, Open-PSA, Galileo, GreatSPN, PIPE o TimeNET.</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>I tuoi file</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recenti</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>Ri&amp;solvi</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Dettagli</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parametri</translation>
    </message>
    <message>
        <source>Results and problems</source>
        <translation>Risultati e problemi</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemi (%1)</translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation>Manca un valore.</translation>
    </message>
    <message>
        <source>analysis “%1”</source>
        <translation>analisi “%1”</translation>
    </message>
    <message>
        <source>There is no kind of analysis “%1”.</source>
        <translation>Il tipo di analisi “%1” non esiste.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>The main model if empty.</source>
        <translation>Se vuoto, il modello principale.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Misure</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parametro</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Obiettivo</translation>
    </message>
    <message>
        <source>For an availability, the project&apos;s target if empty.</source>
        <translation>Se vuoto, per una disponibilità vale l&apos;obiettivo del progetto.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilità</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>Nove</translation>
    </message>
    <message>
        <source>Downtime per year</source>
        <translation>Fermo annuo</translation>
    </message>
    <message>
        <source>Unavailability</source>
        <translation>Indisponibilità</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>obiettivo %1</translation>
    </message>
    <message>
        <source>The parameter</source>
        <translation>Il parametro</translation>
    </message>
    <message>
        <source>Its inverse (rate ↔ mean time)</source>
        <translation>Inverso (tasso ↔ tempo medio)</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logaritmico</translation>
    </message>
    <message>
        <source>The measure</source>
        <translation>La misura</translation>
    </message>
    <message>
        <source>bisection over whole numbers</source>
        <translation>bisezione sui numeri interi</translation>
    </message>
    <message>
        <source>bracketed root finding</source>
        <translation>ricerca della radice in un intervallo</translation>
    </message>
    <message>
        <source>The measure jumps across the target here.</source>
        <translation>Qui la misura scavalca l&apos;obiettivo con un salto.</translation>
    </message>
    <message>
        <source>%1 may grow %2 times</source>
        <translation>%1 può crescere di %2 volte</translation>
    </message>
    <message>
        <source>%1 must grow %2 times</source>
        <translation>%1 deve crescere di %2 volte</translation>
    </message>
    <message>
        <source>%1 may grow by %2 %</source>
        <translation>%1 può crescere del %2 %</translation>
    </message>
    <message>
        <source>%1 must grow by %2 %</source>
        <translation>%1 deve crescere del %2 %</translation>
    </message>
    <message>
        <source>%1 may shrink %2 times</source>
        <translation>%1 può ridursi di %2 volte</translation>
    </message>
    <message>
        <source>%1 must shrink %2 times</source>
        <translation>%1 deve ridursi di %2 volte</translation>
    </message>
    <message>
        <source>%1 may fall by %2 %</source>
        <translation>%1 può diminuire del %2 %</translation>
    </message>
    <message>
        <source>%1 must fall by %2 %</source>
        <translation>%1 deve diminuire del %2 %</translation>
    </message>
    <message>
        <source>Looking for the critical value of %1</source>
        <translation>Ricerca del valore critico di %1</translation>
    </message>
    <message>
        <source>%1 must be at most %2</source>
        <translation>%1 deve valere al più %2</translation>
    </message>
    <message>
        <source>%1 must be at least %2</source>
        <translation>%1 deve valere almeno %2</translation>
    </message>
    <message>
        <source>%1 for the target to be met</source>
        <translation>%1 per raggiungere l&apos;obiettivo</translation>
    </message>
    <message>
        <source>%1 before the target is missed</source>
        <translation>%1 prima di mancare l&apos;obiettivo</translation>
    </message>
    <message>
        <source>%1 before the target is crossed</source>
        <translation>%1 prima di attraversare l&apos;obiettivo</translation>
    </message>
    <message>
        <source>There is nothing to choose. Give a cost to blocks of the main model, or to a parameter (--cost NAME=COST).</source>
        <translation>Non c&apos;è nulla da scegliere. Dai un costo ai blocchi del modello principale, o a un parametro (--cost NOME=COSTO).</translation>
    </message>
    <message>
        <source>The main model has no block “%1” with a cost.</source>
        <translation>Il modello principale non ha un blocco “%1” con un costo.</translation>
    </message>
    <message>
        <source>%1 would run from %2 to %3. Set limits that rise and stay below %4.</source>
        <translation>%1 andrebbe da %2 a %3. Indica limiti crescenti e inferiori a %4.</translation>
    </message>
    <message>
        <source>“%1” has a limit, but is not among the things to choose.</source>
        <translation>“%1” ha un limite, ma non è tra le cose da scegliere.</translation>
    </message>
    <message>
        <source>The main model does not depend on %1, so there is nothing to choose about it.</source>
        <translation>Il modello principale non dipende da %1, quindi non c&apos;è nulla da scegliere al riguardo.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Almeno</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Al più</translation>
    </message>
    <message>
        <source>If empty, all those of the main model that have a cost.</source>
        <translation>Se vuoto, tutti quelli del modello principale che hanno un costo.</translation>
    </message>
    <message>
        <source>Parameters to vary</source>
        <translation>Parametri da variare</translation>
    </message>
    <message>
        <source>At time</source>
        <translation>Al tempo</translation>
    </message>
    <message>
        <source>If empty, in the steady state.</source>
        <translation>Se vuoto, a regime.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Livelli</translation>
    </message>
    <message>
        <source>How far to follow submodels.</source>
        <translation>Fin dove seguire i sottomodelli.</translation>
    </message>
    <message>
        <source>other states</source>
        <translation>altri stati</translation>
    </message>
    <message>
        <source>the list of causes</source>
        <translation>l&apos;elenco delle cause</translation>
    </message>
    <message>
        <source>Share of the downtime (%)</source>
        <translation>Quota del tempo di fermo (%)</translation>
    </message>
    <message>
        <source>Downtime of %1 by cause</source>
        <translation>Tempo di fermo di %1 per causa</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Quota (%)</translation>
    </message>
    <message>
        <source>Downtime per year (%1)</source>
        <translation>Fermo annuo (%1)</translation>
    </message>
    <message>
        <source>“%1” accounts for %2 % of the %3 of downtime a year.</source>
        <translation>“%1” causa il %2 % del fermo annuo, che è di %3.</translation>
    </message>
    <message>
        <source>Downtime by cause</source>
        <translation>Fermo per causa</translation>
    </message>
    <message>
        <source>Splits the downtime among components and down states, through all submodels.</source>
        <translation>Ripartisce il tempo di fermo tra componenti e stati di guasto, attraverso tutti i sottomodelli.</translation>
    </message>
    <message>
        <source>The measure is a probability, so its target must lie between 0 and 1.</source>
        <translation>La misura è una probabilità, quindi l&apos;obiettivo deve essere tra 0 e 1.</translation>
    </message>
    <message>
        <source>The target must be a finite number.</source>
        <translation>L&apos;obiettivo deve essere un numero finito.</translation>
    </message>
    <message>
        <source>Give the value that the measure should reach (--target).</source>
        <translation>Indica il valore che la misura deve raggiungere (--target).</translation>
    </message>
    <message>
        <source>Its uncertainty must be a distribution, such as uniform(1, 2) or lognormal(0, 0.5).</source>
        <translation>La sua incertezza deve essere una distribuzione, come uniform(1, 2) o lognormal(0, 0.5).</translation>
    </message>
    <message>
        <source>the samples</source>
        <translation>i campioni</translation>
    </message>
    <message>
        <source>Uncertain inputs</source>
        <translation>Ingressi incerti</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Ingresso</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuzione</translation>
    </message>
    <message>
        <source>the sampling uncertainty of the fit</source>
        <translation>l&apos;incertezza campionaria dell&apos;adattamento</translation>
    </message>
    <message>
        <source>This is with %1 = %2.</source>
        <translation>Accade con %1 = %2.</translation>
    </message>
    <message>
        <source>Sweeping %1</source>
        <translation>Variazione di %1</translation>
    </message>
    <message>
        <source>Tornado factor</source>
        <translation>Fattore del tornado</translation>
    </message>
    <message>
        <source>The chart divides and multiplies each parameter by this.</source>
        <translation>Il grafico divide e moltiplica ogni parametro per questo valore.</translation>
    </message>
    <message>
        <source>The project has no parameters. Give the rates names, and define those in the parameter table.</source>
        <translation>Il progetto non ha parametri. Dai un nome ai tassi e definiscili nella tabella dei parametri.</translation>
    </message>
    <message>
        <source>parameter ÷ %1</source>
        <translation>parametro ÷ %1</translation>
    </message>
    <message>
        <source>parameter × %1</source>
        <translation>parametro × %1</translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation>Che cosa conta di più</translation>
    </message>
    <message>
        <source>nominal</source>
        <translation>nominale</translation>
    </message>
    <message>
        <source>The measure is %1, so it has no elasticities.</source>
        <translation>La misura vale %1, quindi non ha elasticità.</translation>
    </message>
    <message>
        <source>Differentiating</source>
        <translation>Calcolo delle derivate</translation>
    </message>
    <message>
        <source>Influence of the parameters on %1</source>
        <translation>Influenza dei parametri su %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation>Derivata</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Elasticità</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Osservazione</translation>
    </message>
    <message>
        <source>Elasticity to %1</source>
        <translation>Elasticità rispetto a %1</translation>
    </message>
    <message>
        <source>one whole step</source>
        <translation>un passo intero</translation>
    </message>
    <message>
        <source>%1 matters most: 1 % more of it changes the measure by %2 %.</source>
        <translation>%1 conta di più: un aumento dell&apos;1 % cambia la misura del %2 %.</translation>
    </message>
    <message>
        <source>Margin of each parameter</source>
        <translation>Margine di ogni parametro</translation>
    </message>
    <message>
        <source>Critical value ÷ nominal value</source>
        <translation>Valore critico ÷ valore nominale</translation>
    </message>
    <message>
        <source>Finding critical values</source>
        <translation>Ricerca dei valori critici</translation>
    </message>
    <message>
        <source>Critical values</source>
        <translation>Valori critici</translation>
    </message>
    <message>
        <source>Critical value</source>
        <translation>Valore critico</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rapporto</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margine</translation>
    </message>
    <message>
        <source>no value of it crosses the target</source>
        <translation>nessun suo valore attraversa l&apos;obiettivo</translation>
    </message>
    <message>
        <source>Critical %1</source>
        <translation>%1 critico</translation>
    </message>
    <message>
        <source>The narrowest margin: %1.</source>
        <translation>Il margine più stretto: %1.</translation>
    </message>
    <message>
        <source>Ranks the parameters by the elasticity of a measure.</source>
        <translation>Ordina i parametri secondo l&apos;elasticità di una misura.</translation>
    </message>
    <message>
        <source>All critical values</source>
        <translation>Tutti i valori critici</translation>
    </message>
    <message>
        <source>Lists every parameter&apos;s critical value and margin.</source>
        <translation>Elenca il valore critico e il margine di ogni parametro.</translation>
    </message>
    <message>
        <source>Target availability</source>
        <translation>Disponibilità obiettivo</translation>
    </message>
    <message>
        <source>The project&apos;s target if empty.</source>
        <translation>Se vuoto, l&apos;obiettivo del progetto.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>With one, it finds the most available design that costs no more.</source>
        <translation>Se indicato, trova la configurazione più disponibile che non lo supera.</translation>
    </message>
    <message>
        <source>Ties to list</source>
        <translation>Pari merito da elencare</translation>
    </message>
    <message>
        <source>dynamic programming, proven optimal</source>
        <translation>programmazione dinamica, ottimo dimostrato</translation>
    </message>
    <message>
        <source>branch and bound, proven optimal</source>
        <translation>branch and bound, ottimo dimostrato</translation>
    </message>
    <message>
        <source>genetic search, unproven</source>
        <translation>ricerca genetica, non dimostrato</translation>
    </message>
    <message>
        <source>Give a target availability (--target) or a budget (--budget).</source>
        <translation>Indica una disponibilità obiettivo (--target) o un budget (--budget).</translation>
    </message>
    <message>
        <source>Best designs</source>
        <translation>Configurazioni migliori</translation>
    </message>
    <message>
        <source>Cost against availability</source>
        <translation>Costo e disponibilità</translation>
    </message>
    <message>
        <source>There are too many designs for a proof. This is the best that a genetic search found, and a better one may exist.</source>
        <translation>Le configurazioni sono troppe per una dimostrazione. Questa è la migliore trovata da una ricerca genetica, e può esisterne una migliore.</translation>
    </message>
    <message>
        <source>More designs tie than could be counted: the number given is a lower bound.</source>
        <translation>Le configurazioni a pari costo sono troppe da contare: il numero indicato è un limite inferiore.</translation>
    </message>
    <message>
        <source>Designs that could not be solved were left out. %1</source>
        <translation>Le configurazioni che non è stato possibile risolvere sono escluse. %1</translation>
    </message>
    <message>
        <source>No design within the limits is ever available.</source>
        <translation>Nessuna configurazione entro i limiti è mai disponibile.</translation>
    </message>
    <message>
        <source>The budget is too small: the cheapest design costs %1.</source>
        <translation>Il budget è troppo basso: la configurazione più economica costa %1.</translation>
    </message>
    <message>
        <source>The search found no design that meets the target. The best, %1, has an availability of %2.</source>
        <translation>La ricerca non ha trovato configurazioni che raggiungano l&apos;obiettivo. La migliore, %1, ha una disponibilità di %2.</translation>
    </message>
    <message>
        <source>The target cannot be reached. The best design within the limits, %1, has an availability of %2.</source>
        <translation>L&apos;obiettivo è irraggiungibile. La migliore configurazione entro i limiti, %1, ha una disponibilità di %2.</translation>
    </message>
    <message>
        <source>What limits it is “%1”, which allows %2 and is not varied. Give it a cost, or improve it.</source>
        <translation>A limitarla è “%1”, che consente %2 e non viene variato. Dagli un costo, oppure miglioralo.</translation>
    </message>
    <message>
        <source>What limits it is “%1”, which allows %2 at best. Raise the limits (--most), or improve it.</source>
        <translation>A limitarla è “%1”, che consente al più %2. Alza i limiti (--most), oppure miglioralo.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Designs that tie</source>
        <translation>Configurazioni a pari costo</translation>
    </message>
    <message>
        <source>The most available design within the budget costs %1 and reaches %2.</source>
        <translation>La configurazione più disponibile entro il budget costa %1 e arriva a %2.</translation>
    </message>
    <message>
        <source>The cheapest design that meets the target costs %1 and reaches %2.</source>
        <translation>La configurazione più economica che raggiunge l&apos;obiettivo costa %1 e arriva a %2.</translation>
    </message>
    <message>
        <source>%1 designs tie at that cost; the most available come first.</source>
        <translation>%1 configurazioni hanno quel costo; le più disponibili vengono prima.</translation>
    </message>
    <message>
        <source>It misses the target of %1.</source>
        <translation>Non raggiunge l&apos;obiettivo di %1.</translation>
    </message>
    <message>
        <source>The present design is optimal.</source>
        <translation>La configurazione attuale è ottima.</translation>
    </message>
    <message>
        <source>The present design costs %1 and reaches %2.</source>
        <translation>La configurazione attuale costa %1 e arriva a %2.</translation>
    </message>
    <message>
        <source>best for its cost</source>
        <translation>la migliore per il suo costo</translation>
    </message>
    <message>
        <source>best, and present</source>
        <translation>migliore e attuale</translation>
    </message>
    <message>
        <source>best</source>
        <translation>migliore</translation>
    </message>
    <message>
        <source>present</source>
        <translation>attuale</translation>
    </message>
    <message>
        <source>budget</source>
        <translation>budget</translation>
    </message>
    <message>
        <source>Cheapest redundancy</source>
        <translation>Ridondanza più economica</translation>
    </message>
    <message>
        <source>Finds the cheapest design that meets a target, or the best within a budget.</source>
        <translation>Trova la configurazione più economica che raggiunge un obiettivo, o la migliore entro un budget.</translation>
    </message>
    <message>
        <source>Further measures</source>
        <translation>Altre misure</translation>
    </message>
    <message>
        <source>The project has no scenarios. Add some to its properties: each is a name and a few parameter values.</source>
        <translation>Il progetto non ha scenari. Aggiungili nelle sue proprietà: ognuno è un nome con alcuni valori dei parametri.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scenari</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scenario</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Variazioni</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominale</translation>
    </message>
    <message>
        <source>scenario “%1”</source>
        <translation>scenario “%1”</translation>
    </message>
    <message>
        <source>met</source>
        <translation>raggiunto</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>mancato</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Confronta gli scenari</translation>
    </message>
    <message>
        <source>Sets the project&apos;s scenarios side by side.</source>
        <translation>Mette a confronto gli scenari del progetto.</translation>
    </message>
    <message>
        <source>Uncertainty band</source>
        <translation>Banda di incertezza</translation>
    </message>
    <message>
        <source>The range that the uncertain parameters give the curve.</source>
        <translation>L&apos;intervallo che i parametri incerti danno alla curva.</translation>
    </message>
    <message>
        <source>Zoom on the crossing</source>
        <translation>Zoom sull&apos;incrocio</translation>
    </message>
    <message>
        <source>The measure stays above the target for %1 from %2 to %3</source>
        <translation>La misura resta sopra l&apos;obiettivo per %1 da %2 a %3</translation>
    </message>
    <message>
        <source>The measure stays below the target for %1 from %2 to %3</source>
        <translation>La misura resta sotto l&apos;obiettivo per %1 da %2 a %3</translation>
    </message>
    <message>
        <source>The target is met for every %1 from %2 to %3</source>
        <translation>L&apos;obiettivo è raggiunto per ogni %1 da %2 a %3</translation>
    </message>
    <message>
        <source>The target is missed for every %1 from %2 to %3</source>
        <translation>L&apos;obiettivo è mancato per ogni %1 da %2 a %3</translation>
    </message>
    <message>
        <source>target missed</source>
        <translation>obiettivo mancato</translation>
    </message>
    <message>
        <source>beyond the target</source>
        <translation>oltre l&apos;obiettivo</translation>
    </message>
    <message>
        <source>critical %1</source>
        <translation>critico: %1</translation>
    </message>
    <message>
        <source>Sensitivity to %1</source>
        <translation>Sensibilità a %1</translation>
    </message>
    <message>
        <source>The measure is no availability, so it is shown as it is.</source>
        <translation>La misura non è una disponibilità, quindi è mostrata così com&apos;è.</translation>
    </message>
    <message>
        <source>The measure does not depend on %1.</source>
        <translation>La misura non dipende da %1.</translation>
    </message>
    <message>
        <source>No target is set, so the whole number of nines that the model has now stands in for one.</source>
        <translation>Non c&apos;è un obiettivo, quindi ne fa le veci il numero intero di nove che il modello ha ora.</translation>
    </message>
    <message>
        <source>There is no critical value.</source>
        <translation>Non esiste un valore critico.</translation>
    </message>
    <message>
        <source>nominal %1</source>
        <translation>nominale: %1</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilità</translation>
    </message>
    <message>
        <source>Finds the value of a parameter at which a measure reaches its target.</source>
        <translation>Trova il valore di un parametro per cui una misura raggiunge l&apos;obiettivo.</translation>
    </message>
    <message>
        <source>The measure has no derivative with respect to %1.</source>
        <translation>La misura non ha derivata rispetto a %1.</translation>
    </message>
    <message>
        <source>difference over one whole step</source>
        <translation>differenza su un passo intero</translation>
    </message>
    <message>
        <source>extrapolated differences</source>
        <translation>differenze estrapolate</translation>
    </message>
    <message>
        <source>The range needs two different, finite ends.</source>
        <translation>L&apos;intervallo richiede due estremi diversi e finiti.</translation>
    </message>
    <message>
        <source>It takes between 2 and %1 points.</source>
        <translation>Servono da 2 a %1 punti.</translation>
    </message>
    <message>
        <source>A logarithmic or inverse axis needs a range above 0.</source>
        <translation>Un asse logaritmico o inverso richiede un intervallo sopra lo 0.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>If empty, the range holds the nominal and the critical value.</source>
        <translation>Se vuoto, l&apos;intervallo contiene il valore nominale e quello critico.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punti</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Secondo parametro</translation>
    </message>
    <message>
        <source>Its values</source>
        <translation>I suoi valori</translation>
    </message>
    <message>
        <source>If empty, a few around the nominal one.</source>
        <translation>Se vuoto, alcuni attorno a quello nominale.</translation>
    </message>
    <message>
        <source>Second from</source>
        <translation>Secondo da</translation>
    </message>
    <message>
        <source>Second to</source>
        <translation>Secondo a</translation>
    </message>
    <message>
        <source>Points each way</source>
        <translation>Punti per lato</translation>
    </message>
    <message>
        <source>Choose two different parameters.</source>
        <translation>Scegli due parametri diversi.</translation>
    </message>
    <message>
        <source>Sweeping two parameters</source>
        <translation>Variazione di due parametri</translation>
    </message>
    <message>
        <source>Critical boundary</source>
        <translation>Frontiera critica</translation>
    </message>
    <message>
        <source>Sensitivity to %1 and %2</source>
        <translation>Sensibilità a %1 e %2</translation>
    </message>
    <message>
        <source>critical boundary</source>
        <translation>frontiera critica</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>la mappa</translation>
    </message>
    <message>
        <source>The critical boundary does not pass through this range.</source>
        <translation>La frontiera critica non passa per questo intervallo.</translation>
    </message>
    <message>
        <source>Family of curves</source>
        <translation>Famiglia di curve</translation>
    </message>
    <message>
        <source>Plots a measure against one parameter, for several values of a second.</source>
        <translation>Traccia una misura in funzione di un parametro, per più valori di un secondo.</translation>
    </message>
    <message>
        <source>Map of two parameters</source>
        <translation>Mappa di due parametri</translation>
    </message>
    <message>
        <source>Maps a measure over two parameters, and traces the critical boundary.</source>
        <translation>Mappa una misura su due parametri e traccia la frontiera critica.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>Interval holds</source>
        <translation>Livello dell&apos;intervallo</translation>
    </message>
    <message>
        <source>Critical value of</source>
        <translation>Valore critico di</translation>
    </message>
    <message>
        <source>Adds the interval of its critical value, and the band on its sensitivity figure.</source>
        <translation>Aggiunge l&apos;intervallo del suo valore critico, e la banda sulla sua figura di sensibilità.</translation>
    </message>
    <message>
        <source>Samples of the critical value</source>
        <translation>Campioni del valore critico</translation>
    </message>
    <message>
        <source>Nothing that the measure depends on is uncertain. Give a parameter a distribution, or bind it to a fit.</source>
        <translation>Nulla di ciò da cui la misura dipende è incerto. Dai una distribuzione a un parametro, o collegalo a un adattamento.</translation>
    </message>
    <message>
        <source>Latin hypercube sampling</source>
        <translation>campionamento a ipercubo latino</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Campionamento</translation>
    </message>
    <message>
        <source>This came from a sample: choose distributions that give only valid values.</source>
        <translation>È accaduto con un campione: scegli distribuzioni che diano solo valori validi.</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>Estremo inferiore</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>Estremo superiore</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>With probability %1, %2 lies between %3 and %4.</source>
        <translation>Con probabilità del %1, %2 è tra %3 e %4.</translation>
    </message>
    <message>
        <source>Probability that the target is met</source>
        <translation>Probabilità di raggiungere l&apos;obiettivo</translation>
    </message>
    <message>
        <source>The target is met in %1 of %2 samples.</source>
        <translation>L&apos;obiettivo è raggiunto in %1 campioni su %2.</translation>
    </message>
    <message>
        <source>Quantiles of the measure</source>
        <translation>Quantili della misura</translation>
    </message>
    <message>
        <source>Share below</source>
        <translation>Quota al di sotto</translation>
    </message>
    <message>
        <source>Uncertainty of the measure</source>
        <translation>Incertezza della misura</translation>
    </message>
    <message>
        <source>Share of the samples (%)</source>
        <translation>Quota dei campioni (%)</translation>
    </message>
    <message>
        <source>%1 has no critical value.</source>
        <translation>%1 non ha un valore critico.</translation>
    </message>
    <message>
        <source>Sampling the critical value</source>
        <translation>Campionamento del valore critico</translation>
    </message>
    <message>
        <source>Critical value, lower end</source>
        <translation>Valore critico, estremo inferiore</translation>
    </message>
    <message>
        <source>Critical value, upper end</source>
        <translation>Valore critico, estremo superiore</translation>
    </message>
    <message>
        <source>With probability %1, the critical %2 lies between %3 and %4.</source>
        <translation>Con probabilità del %1, il valore critico di %2 è tra %3 e %4.</translation>
    </message>
    <message>
        <source>Nothing but %1 itself is uncertain, so the curve has no band.</source>
        <translation>Solo %1 stesso è incerto, quindi la curva non ha una banda.</translation>
    </message>
    <message>
        <source>Sampling the band</source>
        <translation>Campionamento della banda</translation>
    </message>
    <message>
        <source>%1 band</source>
        <translation>banda al %1</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertezza</translation>
    </message>
    <message>
        <source>Propagates the uncertainty of parameters and fits to a measure and a critical value.</source>
        <translation>Propaga l&apos;incertezza di parametri e adattamenti a una misura e a un valore critico.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>The first data set if empty.</source>
        <translation>Se vuoto, il primo insieme di dati.</translation>
    </message>
    <message>
        <source>The project&apos;s unit</source>
        <translation>L&apos;unità del progetto</translation>
    </message>
    <message>
        <source>Times are in</source>
        <translation>I tempi sono in</translation>
    </message>
    <message>
        <source>The unit of the data. Results are always in the project&apos;s unit.</source>
        <translation>L&apos;unità dei dati. I risultati sono sempre nell&apos;unità del progetto.</translation>
    </message>
    <message>
        <source>Confidence level</source>
        <translation>Livello di confidenza</translation>
    </message>
    <message>
        <source>Separate censoring</source>
        <translation>Censura separata</translation>
    </message>
    <message>
        <source>One flag for each time, where 1 is censored.</source>
        <translation>Un indicatore per ogni tempo, dove 1 significa censurato.</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Esponenziale</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormale</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>The best by AIC</source>
        <translation>La migliore per AIC</translation>
    </message>
    <message>
        <source>Binomial, on demand</source>
        <translation>Binomiale, su domanda</translation>
    </message>
    <message>
        <source>Musa execution time</source>
        <translation>Musa, tempo di esecuzione</translation>
    </message>
    <message>
        <source>Jelinski-Moranda</source>
        <translation>Jelinski-Moranda</translation>
    </message>
    <message>
        <source>Goel-Okumoto</source>
        <translation>Goel-Okumoto</translation>
    </message>
    <message>
        <source>Musa-Okumoto</source>
        <translation>Musa-Okumoto</translation>
    </message>
    <message>
        <source>Delayed S-shaped</source>
        <translation>A S ritardata</translation>
    </message>
    <message>
        <source>Testing compression</source>
        <translation>Compressione del collaudo</translation>
    </message>
    <message>
        <source>The factor A in the hazard N φ exp(−φ A t).</source>
        <translation>Il fattore A nel tasso N φ exp(−φ A t).</translation>
    </message>
    <message>
        <source>Fault reduction</source>
        <translation>Riduzione dei difetti</translation>
    </message>
    <message>
        <source>The factor B: faults removed for each failure.</source>
        <translation>Il fattore B: difetti rimossi per ogni guasto.</translation>
    </message>
    <message>
        <source>Failure-free tail</source>
        <translation>Coda senza guasti</translation>
    </message>
    <message>
        <source>How long the test went on after the last row, with no failure.</source>
        <translation>Per quanto è proseguito il collaudo dopo l&apos;ultima riga, senza guasti.</translation>
    </message>
    <message>
        <source>Goal: share of faults removed</source>
        <translation>Traguardo: quota di difetti rimossi</translation>
    </message>
    <message>
        <source>Goal: failure intensity</source>
        <translation>Traguardo: intensità di guasto</translation>
    </message>
    <message>
        <source>If given, it is the goal in place of the share.</source>
        <translation>Se indicato, è il traguardo al posto della quota.</translation>
    </message>
    <message>
        <source>Reliability over the next</source>
        <translation>Affidabilità nei prossimi</translation>
    </message>
    <message>
        <source>Durations. If empty, about the mean time between failures so far.</source>
        <translation>Durate. Se vuoto, circa il tempo medio tra i guasti finora.</translation>
    </message>
    <message>
        <source>Show the Newton-Raphson steps</source>
        <translation>Mostra i passi di Newton-Raphson</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Parti da</translation>
    </message>
    <message>
        <source>First guesses of the two parameters. If empty, they are found.</source>
        <translation>Valori iniziali dei due parametri. Se vuoto, vengono trovati.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non usata</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Flag: 1 is censored</source>
        <translation>Indicatore: 1 è censurato</translation>
    </message>
    <message>
        <source>Flag: 1 is failed</source>
        <translation>Indicatore: 1 è guasto</translation>
    </message>
    <message>
        <source>Flag: meaning not known</source>
        <translation>Indicatore: significato ignoto</translation>
    </message>
    <message>
        <source>Number of units</source>
        <translation>Numero di unità</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferiore</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Limite superiore</translation>
    </message>
    <message>
        <source>Time of a censored unit</source>
        <translation>Tempo di un&apos;unità censurata</translation>
    </message>
    <message>
        <source>Time since the row above</source>
        <translation>Tempo dalla riga precedente</translation>
    </message>
    <message>
        <source>Cumulative time</source>
        <translation>Tempo cumulato</translation>
    </message>
    <message>
        <source>End of the period</source>
        <translation>Fine del periodo</translation>
    </message>
    <message>
        <source>Number of failures</source>
        <translation>Numero di guasti</translation>
    </message>
    <message>
        <source>Cumulative failures</source>
        <translation>Guasti cumulati</translation>
    </message>
    <message>
        <source>Number censored</source>
        <translation>Numero di censurati</translation>
    </message>
    <message>
        <source>Number of demands</source>
        <translation>Numero di domande</translation>
    </message>
    <message>
        <source>The count is %1, but it must be a whole number, 0 or more.</source>
        <translation>Il conteggio è %1, ma deve essere un numero intero, 0 o più.</translation>
    </message>
    <message>
        <source>The time is %1, but a time cannot be negative.</source>
        <translation>Il tempo è %1, ma un tempo non può essere negativo.</translation>
    </message>
    <message>
        <source>The time is %1, which is too large. Mark a unit that never failed as censored.</source>
        <translation>Il tempo è %1, ed è troppo grande. Segna come censurata un&apos;unità che non si è mai guastata.</translation>
    </message>
    <message>
        <source>data set “%1”</source>
        <translation>insieme di dati “%1”</translation>
    </message>
    <message>
        <source>data set “%1”, row %2</source>
        <translation>insieme di dati “%1”, riga %2</translation>
    </message>
    <message>
        <source>an intensity of %1 1/%2</source>
        <translation>un&apos;intensità di %1 1/%2</translation>
    </message>
    <message>
        <source>No test removes every fault for certain. Give a share below 1, such as 0.99.</source>
        <translation>Nessun collaudo rimuove con certezza ogni difetto. Indica una quota inferiore a 1, come 0.99.</translation>
    </message>
    <message>
        <source>%1 of the faults removed</source>
        <translation>%1 dei difetti rimossi</translation>
    </message>
    <message>
        <source>Test time to the goal, in all</source>
        <translation>Tempo di collaudo totale al traguardo</translation>
    </message>
    <message>
        <source>Failures to the goal, in all</source>
        <translation>Guasti totali al traguardo</translation>
    </message>
    <message>
        <source>Further test time</source>
        <translation>Tempo di collaudo ulteriore</translation>
    </message>
    <message>
        <source>Further failures</source>
        <translation>Guasti ulteriori</translation>
    </message>
    <message>
        <source>Reliability over the next %1 %2</source>
        <translation>Affidabilità nei prossimi %1 %2</translation>
    </message>
    <message>
        <source>Reliability over %1 %2 from the goal</source>
        <translation>Affidabilità per %1 %2 dal traguardo</translation>
    </message>
    <message>
        <source>Models by AIC</source>
        <translation>Modelli per AIC</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-verosimiglianza</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>ΔAIC</source>
        <translation>ΔAIC</translation>
    </message>
    <message>
        <source>no finite estimate</source>
        <translation>nessuna stima finita</translation>
    </message>
    <message>
        <source>Newton-Raphson steps</source>
        <translation>Passi di Newton-Raphson</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Relative change</source>
        <translation>Variazione relativa</translation>
    </message>
    <message>
        <source>Share of the full step</source>
        <translation>Quota del passo pieno</translation>
    </message>
    <message>
        <source>This model knows no last fault, so its goal must be a failure intensity.</source>
        <translation>Questo modello non prevede un ultimo difetto, quindi il traguardo deve essere un&apos;intensità di guasto.</translation>
    </message>
    <message>
        <source>The goal, %1, is met already.</source>
        <translation>Il traguardo, %1, è già raggiunto.</translation>
    </message>
    <message>
        <source>The goal, %1, needs a further %2 %3 of testing.</source>
        <translation>Il traguardo, %1, richiede altri %2 %3 di collaudo.</translation>
    </message>
    <message>
        <source>Laplace&apos;s trend statistic</source>
        <translation>Statistica di tendenza di Laplace</translation>
    </message>
    <message>
        <source>Laplace&apos;s trend test</source>
        <translation>Test di tendenza di Laplace</translation>
    </message>
    <message>
        <source>N lies on its bound, the failures seen: the model takes every fault to be found. Do not rely on its predictions.</source>
        <translation>N è al suo limite, i guasti osservati: per il modello tutti i difetti sono stati trovati. Non fare affidamento sulle sue previsioni.</translation>
    </message>
    <message>
        <source>Reliability growth</source>
        <translation>Crescita dell&apos;affidabilità</translation>
    </message>
    <message>
        <source>Fits a software reliability growth model, and predicts the testing that is left.</source>
        <translation>Adatta un modello di crescita dell&apos;affidabilità del software e prevede il collaudo che resta.</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Previsti</translation>
    </message>
    <message>
        <source>Test time (%1)</source>
        <translation>Tempo di collaudo (%1)</translation>
    </message>
    <message>
        <source>Goal at %1 %2</source>
        <translation>Traguardo a %1 %2</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Osservati</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Guasti</translation>
    </message>
    <message>
        <source>Failure intensity</source>
        <translation>Intensità di guasto</translation>
    </message>
    <message>
        <source>Intensity (1/%1)</source>
        <translation>Intensità (1/%1)</translation>
    </message>
    <message>
        <source>Give a first guess of both parameters, or of neither.</source>
        <translation>Indica un valore iniziale per entrambi i parametri, o per nessuno.</translation>
    </message>
    <message>
        <source>%1, maximum likelihood</source>
        <translation>%1, massima verosimiglianza</translation>
    </message>
    <message>
        <source>Failure intensity now</source>
        <translation>Intensità di guasto attuale</translation>
    </message>
    <message>
        <source>Faults left</source>
        <translation>Difetti residui</translation>
    </message>
    <message>
        <source>Laplace&apos;s trend test shows no significant growth (u = %1, p = %2).</source>
        <translation>Il test di Laplace non mostra una crescita significativa (u = %1, p = %2).</translation>
    </message>
    <message>
        <source>Laplace&apos;s trend test shows reliability growth (u = %1, p = %2).</source>
        <translation>Il test di Laplace mostra una crescita dell&apos;affidabilità (u = %1, p = %2).</translation>
    </message>
    <message>
        <source>Laplace&apos;s trend test shows no growth: failures come ever faster (u = %1, p = %2).</source>
        <translation>Il test di Laplace non mostra crescita: i guasti sono sempre più frequenti (u = %1, p = %2).</translation>
    </message>
    <message>
        <source>No estimate exists: a growth model needs at least two failures, and counts need two periods.</source>
        <translation>Non esiste una stima: un modello di crescita richiede almeno due guasti, e i conteggi due periodi.</translation>
    </message>
    <message>
        <source>No finite estimate exists for the model “%1”: the data show no growth that it can describe.</source>
        <translation>Non esiste una stima finita per il modello “%1”: i dati non mostrano una crescita che esso possa descrivere.</translation>
    </message>
    <message>
        <source>No finite estimate exists for the model “%1”: its likelihood has no maximum on these data.</source>
        <translation>Non esiste una stima finita per il modello “%1”: su questi dati la verosimiglianza non ha massimo.</translation>
    </message>
    <message>
        <source>The model “%1” has an estimate.</source>
        <translation>Il modello “%1” ha una stima.</translation>
    </message>
    <message>
        <source>No other model has one either. Test for longer, or fit a constant rate.</source>
        <translation>Neppure gli altri modelli ne hanno una. Prolunga il collaudo, o adatta un tasso costante.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tasso</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Scala</translation>
    </message>
    <message>
        <source>B10 life</source>
        <translation>Vita B10</translation>
    </message>
    <message>
        <source>Chi-square, one-sided</source>
        <translation>Chi quadrato, unilaterale</translation>
    </message>
    <message>
        <source>Chi-square, ended at a failure</source>
        <translation>Chi quadrato, fine a un guasto</translation>
    </message>
    <message>
        <source>Chi-square, ended at a time</source>
        <translation>Chi quadrato, fine a un tempo</translation>
    </message>
    <message>
        <source>Lower bound on the mean</source>
        <translation>Limite inferiore della media</translation>
    </message>
    <message>
        <source>Upper bound on the rate</source>
        <translation>Limite superiore del tasso</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Limiti</translation>
    </message>
    <message>
        <source>No unit has failed, so there is no point estimate. With %1 confidence, the mean life is at least %2 %3.</source>
        <translation>Nessuna unità si è guastata, quindi non c&apos;è una stima puntuale. Con confidenza del %1, la vita media è almeno %2 %3.</translation>
    </message>
    <message>
        <source>Distributions by AIC</source>
        <translation>Distribuzioni per AIC</translation>
    </message>
    <message>
        <source>The exponential distribution, which a Markov model assumes, fits these data badly: its AIC is %1 above that of the best fit (%2).</source>
        <translation>La distribuzione esponenziale, che un modello di Markov presuppone, si adatta male a questi dati: il suo AIC supera di %1 quello della migliore (%2).</translation>
    </message>
    <message>
        <source>The data are consistent with the constant rate that a Markov model assumes.</source>
        <translation>I dati sono compatibili con il tasso costante che un modello di Markov presuppone.</translation>
    </message>
    <message>
        <source>The best fit by AIC: %1.</source>
        <translation>Il migliore adattamento per AIC: %1.</translation>
    </message>
    <message>
        <source>Turnbull&apos;s curve is approximate: its iteration was stopped early. The fit does not depend on it.</source>
        <translation>La curva di Turnbull è approssimata: l&apos;iterazione è stata interrotta prima. L&apos;adattamento non ne dipende.</translation>
    </message>
    <message>
        <source>Binomial proportion</source>
        <translation>Proporzione binomiale</translation>
    </message>
    <message>
        <source>Probability of failure on demand</source>
        <translation>Probabilità di guasto su domanda</translation>
    </message>
    <message>
        <source>Clopper-Pearson, one-sided</source>
        <translation>Clopper-Pearson, unilaterale</translation>
    </message>
    <message>
        <source>Clopper-Pearson</source>
        <translation>Clopper-Pearson</translation>
    </message>
    <message>
        <source>Life-data fit</source>
        <translation>Adattamento di dati di vita</translation>
    </message>
    <message>
        <source>Fits a distribution to failure or repair times, by maximum likelihood.</source>
        <translation>Adatta una distribuzione a tempi di guasto o di riparazione, per massima verosimiglianza.</translation>
    </message>
    <message>
        <source>Turnbull estimate</source>
        <translation>Stima di Turnbull</translation>
    </message>
    <message>
        <source>Empirical survival</source>
        <translation>Sopravvivenza empirica</translation>
    </message>
    <message>
        <source>Kaplan-Meier estimate</source>
        <translation>Stima di Kaplan-Meier</translation>
    </message>
    <message>
        <source>Time (%1)</source>
        <translation>Tempo (%1)</translation>
    </message>
    <message>
        <source>Failed (%)</source>
        <translation>Guasti (%)</translation>
    </message>
    <message>
        <source>Least squares: shape %1, scale %2, r² = %3</source>
        <translation>Minimi quadrati: forma %1, scala %2, r² = %3</translation>
    </message>
    <message>
        <source>Least squares: μ = %1, σ = %2, r² = %3</source>
        <translation>Minimi quadrati: μ = %1, σ = %2, r² = %3</translation>
    </message>
    <message>
        <source>Least squares: scale %1, r² = %2</source>
        <translation>Minimi quadrati: scala %1, r² = %2</translation>
    </message>
    <message>
        <source>%1 pointwise band</source>
        <translation>banda puntuale al %1</translation>
    </message>
    <message>
        <source>Survival</source>
        <translation>Sopravvivenza</translation>
    </message>
    <message>
        <source>Probability of surviving</source>
        <translation>Probabilità di sopravvivenza</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Istogramma</translation>
    </message>
    <message>
        <source>Density (1/%1)</source>
        <translation>Densità (1/%1)</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Minimi quadrati</translation>
    </message>
    <message>
        <source>Probability plot</source>
        <translation>Carta di probabilità</translation>
    </message>
    <message>
        <source>%1, at %2 of its steps</source>
        <translation>%1, in %2 dei suoi gradini</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>A rischio</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Errore standard</translation>
    </message>
    <message>
        <source>Lower %1</source>
        <translation>Inferiore %1</translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation>Superiore %1</translation>
    </message>
    <message>
        <source>Wald</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>Wald, log scale</source>
        <translation>Wald, scala log</translation>
    </message>
    <message>
        <source>Wald, log-log scale</source>
        <translation>Wald, scala log-log</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandezza</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Stima</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervallo</translation>
    </message>
    <message>
        <source>Column “%1” has the role “%2”, which does not exist.</source>
        <translation>La colonna “%1” ha il ruolo “%2”, che non esiste.</translation>
    </message>
    <message>
        <source>Only one of the columns “%1” and “%2” can be used.</source>
        <translation>Si può usare una sola delle colonne “%1” e “%2”.</translation>
    </message>
    <message>
        <source>%1 Correct it in column “%2”.</source>
        <translation>%1 Correggi il valore nella colonna “%2”.</translation>
    </message>
    <message>
        <source>Column “%1” has no value here. Fill it in, or remove the row.</source>
        <translation>Qui la colonna “%1” non ha un valore. Inseriscilo, oppure elimina la riga.</translation>
    </message>
    <message>
        <source>Both bounds are empty. Give at least one, or remove the row.</source>
        <translation>Entrambi i limiti sono vuoti. Indicane almeno uno, oppure elimina la riga.</translation>
    </message>
    <message>
        <source>The lower bound %1 lies above the upper bound %2. For a unit that is still working, leave the upper bound empty.</source>
        <translation>Il limite inferiore %1 supera il limite superiore %2. Per un&apos;unità ancora funzionante, lascia vuoto il limite superiore.</translation>
    </message>
    <message>
        <source>A unit cannot fail before time 0. Correct the upper bound.</source>
        <translation>Un&apos;unità non può guastarsi prima del tempo 0. Correggi il limite superiore.</translation>
    </message>
    <message>
        <source>The row is flagged as censored, but its bounds say that the unit failed. Leave the upper bound empty, or leave the column of flags unused.</source>
        <translation>La riga è segnata come censurata, ma i suoi limiti dicono che l&apos;unità si è guastata. Lascia vuoto il limite superiore, o non usare la colonna degli indicatori.</translation>
    </message>
    <message>
        <source>The cumulative value %1 is less than the %2 above it. Put the rows in order of time.</source>
        <translation>Il valore cumulato %1 è minore del %2 che lo precede. Metti le righe in ordine di tempo.</translation>
    </message>
    <message>
        <source>No column is known to hold the times.</source>
        <translation>Non si sa quale colonna contenga i tempi.</translation>
    </message>
    <message>
        <source>Give either one column of times, or both a lower and an upper bound.</source>
        <translation>Indica una colonna di tempi, oppure sia un limite inferiore sia uno superiore.</translation>
    </message>
    <message>
        <source>A life distribution needs one column that counts the units of each row, at most.</source>
        <translation>Una distribuzione di vita ammette al più una colonna che conti le unità di ogni riga.</translation>
    </message>
    <message>
        <source>There are no data yet. Type or paste some into the table.</source>
        <translation>Non ci sono ancora dati. Scrivili o incollali nella tabella.</translation>
    </message>
    <message>
        <source>The period starts at %1, but the test had reached %2. Periods must follow on from 0.</source>
        <translation>Il periodo inizia a %1, ma il collaudo era arrivato a %2. I periodi devono susseguirsi a partire da 0.</translation>
    </message>
    <message>
        <source>A proportion needs the numbers of demands and of failures, or a flag for each demand.</source>
        <translation>Una proporzione richiede il numero di domande e di guasti, o un indicatore per ogni domanda.</translation>
    </message>
    <message>
        <source>There are %1 failures in only %2 demands. Correct one of them.</source>
        <translation>Ci sono %1 guasti in sole %2 domande. Correggi uno dei due numeri.</translation>
    </message>
    <message>
        <source>Reliability growth needs the times between failures, their cumulative times, or the number of failures in each period.</source>
        <translation>La crescita dell&apos;affidabilità richiede i tempi tra i guasti, i loro tempi cumulati o il numero di guasti di ogni periodo.</translation>
    </message>
    <message>
        <source>The period has failures but no length. Give the time at which each period ends.</source>
        <translation>Il periodo ha guasti ma non ha durata. Indica il tempo in cui termina ogni periodo.</translation>
    </message>
    <message>
        <source>A growth model takes at most %1 failures.</source>
        <translation>Un modello di crescita accetta al più %1 guasti.</translation>
    </message>
    <message>
        <source>The first period is taken to run from 0 to %1. If the periods are only labels, leave their column unused.</source>
        <translation>Si assume che il primo periodo vada da 0 a %1. Se i periodi sono solo etichette, non usare la loro colonna.</translation>
    </message>
    <message>
        <source>The censoring data must have one column of flags.</source>
        <translation>I dati di censura devono avere una sola colonna di indicatori.</translation>
    </message>
    <message>
        <source>The lengths differ: there are %1 flags for the %2 times of “%3”. Each time needs one flag.</source>
        <translation>Le lunghezze sono diverse: ci sono %1 indicatori per i %2 tempi di “%3”. Ogni tempo richiede un indicatore.</translation>
    </message>
    <message>
        <source>Units: %1. Failed: %2. Censored: %3.</source>
        <translation>Unità: %1. Guaste: %2. Censurate: %3.</translation>
    </message>
    <message>
        <source>Units: %1. Failed at a known time: %2. Right-censored: %3. Left-censored: %4. Interval-censored: %5.</source>
        <translation>Unità: %1. Guaste a un tempo noto: %2. Censurate a destra: %3. A sinistra: %4. Per intervallo: %5.</translation>
    </message>
    <message>
        <source>Demands: %1. Failed: %2.</source>
        <translation>Domande: %1. Guasti: %2.</translation>
    </message>
    <message>
        <source>Failures: %1. Periods: %2. Length of the test: %3.</source>
        <translation>Guasti: %1. Periodi: %2. Durata del collaudo: %3.</translation>
    </message>
    <message>
        <source>Failures: %1. Length of the test: %2. Failure-free at its end: %3.</source>
        <translation>Guasti: %1. Durata del collaudo: %2. Tratto finale senza guasti: %3.</translation>
    </message>
    <message>
        <source>The project has no data set yet. Import a table of failure data first.</source>
        <translation>Il progetto non ha ancora dati. Importa prima una tabella di dati di guasto.</translation>
    </message>
    <message>
        <source>There is no data set “%1”.</source>
        <translation>L&apos;insieme di dati “%1” non esiste.</translation>
    </message>
    <message>
        <source>Failures of the pre-run</source>
        <translation>Guasti della prova preliminare</translation>
    </message>
    <message>
        <source>Hazard of the pre-run</source>
        <translation>Tasso della prova preliminare</translation>
    </message>
    <message>
        <source>Failures of the run</source>
        <translation>Guasti della prova</translation>
    </message>
    <message>
        <source>Faults at the start</source>
        <translation>Difetti iniziali</translation>
    </message>
    <message>
        <source>Mersenne twister</source>
        <translation>Mersenne twister</translation>
    </message>
    <message>
        <source>Multiplicative, 5¹³ mod 2³¹</source>
        <translation>Moltiplicativo, 5¹³ mod 2³¹</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generatore</translation>
    </message>
    <message>
        <source>At most %1 failures can be simulated.</source>
        <translation>Si possono simulare al più %1 guasti.</translation>
    </message>
    <message>
        <source>The multiplicative generator needs an odd seed.</source>
        <translation>Il generatore moltiplicativo richiede un seme dispari.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Guasto</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Durata di vita</translation>
    </message>
    <message>
        <source>Simulated failures</source>
        <translation>Guasti simulati</translation>
    </message>
    <message>
        <source>Pre-run</source>
        <translation>Prova preliminare</translation>
    </message>
    <message>
        <source>Inverse transform sampling</source>
        <translation>Metodo della trasformata inversa</translation>
    </message>
    <message>
        <source>Length of the pre-run</source>
        <translation>Durata della prova preliminare</translation>
    </message>
    <message>
        <source>Length of the run</source>
        <translation>Durata della prova</translation>
    </message>
    <message>
        <source>Simulated run</source>
        <translation>Prova simulata</translation>
    </message>
    <message>
        <source>The hazard died away after failure %1. Start with more faults.</source>
        <translation>Il tasso si è esaurito dopo il guasto %1. Parti con più difetti.</translation>
    </message>
    <message>
        <source>Simulated growth data</source>
        <translation>Dati di crescita simulati</translation>
    </message>
    <message>
        <source>Simulates a pre-run at a constant hazard, and a run of Musa&apos;s execution-time model.</source>
        <translation>Simula una prova preliminare a tasso costante e una prova del modello di Musa a tempo di esecuzione.</translation>
    </message>
    <message>
        <source>The system cannot be failed then, so copies add nothing.</source>
        <translation>In quel momento il sistema non può essere guasto, quindi le copie non aggiungono nulla.</translation>
    </message>
    <message>
        <source>Every part</source>
        <translation>Ogni parte</translation>
    </message>
    <message>
        <source>The whole system</source>
        <translation>L&apos;intero sistema</translation>
    </message>
    <message>
        <source>Availability as it is</source>
        <translation>Disponibilità attuale</translation>
    </message>
    <message>
        <source>With the whole system twice</source>
        <translation>Con l&apos;intero sistema duplicato</translation>
    </message>
    <message>
        <source>With every part twice</source>
        <translation>Con ogni parte duplicata</translation>
    </message>
    <message>
        <source>What a second copy adds to %1</source>
        <translation>Che cosa aggiunge una seconda copia a %1</translation>
    </message>
    <message>
        <source>Duplicated</source>
        <translation>Duplicato</translation>
    </message>
    <message>
        <source>Nines gained</source>
        <translation>Nove guadagnati</translation>
    </message>
    <message>
        <source>Duplicating every part leaves %1 times less downtime than duplicating the whole.</source>
        <translation>Duplicare ogni parte lascia un fermo %1 volte minore che duplicare l&apos;insieme.</translation>
    </message>
    <message>
        <source>Duplicating the whole leaves %1 times less downtime than duplicating every part.</source>
        <translation>Duplicare l&apos;insieme lascia un fermo %1 volte minore che duplicare ogni parte.</translation>
    </message>
    <message>
        <source>Duplicating every part does about as much as duplicating the whole.</source>
        <translation>Duplicare ogni parte rende circa quanto duplicare l&apos;insieme.</translation>
    </message>
    <message>
        <source>Of the single parts, a second %1 adds most.</source>
        <translation>Tra le singole parti, rende di più una seconda copia di %1.</translation>
    </message>
    <message>
        <source>What to duplicate</source>
        <translation>Che cosa duplicare</translation>
    </message>
    <message>
        <source>Compares a second copy of each part, of every part and of the whole system.</source>
        <translation>Confronta una seconda copia di ciascuna parte, di tutte le parti e dell&apos;intero sistema.</translation>
    </message>
    <message>
        <source>The fault tree “%1” fails exactly when “%2” does.</source>
        <translation>L&apos;albero dei guasti “%1” si guasta esattamente quando si guasta “%2”.</translation>
    </message>
    <message>
        <source>The block diagram “%1” fails exactly when “%2” does.</source>
        <translation>Il diagramma a blocchi “%1” si guasta esattamente quando si guasta “%2”.</translation>
    </message>
    <message>
        <source>Convert between tree and blocks</source>
        <translation>Converti tra albero e blocchi</translation>
    </message>
    <message>
        <source>Draws a block diagram as a fault tree, or a fault tree as a block diagram.</source>
        <translation>Disegna un diagramma a blocchi come albero dei guasti, o viceversa.</translation>
    </message>
    <message>
        <source>Birnbaum</source>
        <translation>Birnbaum</translation>
    </message>
    <message>
        <source>Criticality</source>
        <translation>Criticità</translation>
    </message>
    <message>
        <source>Fussell-Vesely</source>
        <translation>Fussell-Vesely</translation>
    </message>
    <message>
        <source>Diagnostic</source>
        <translation>Diagnostica</translation>
    </message>
    <message>
        <source>Risk achievement worth</source>
        <translation>Fattore di aumento del rischio</translation>
    </message>
    <message>
        <source>Risk reduction worth</source>
        <translation>Fattore di riduzione del rischio</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>Ordina per</translation>
    </message>
    <message>
        <source>The system cannot be failed then, so no component is critical.</source>
        <translation>In quel momento il sistema non può essere guasto, quindi nessun componente è critico.</translation>
    </message>
    <message>
        <source>Importance in %1</source>
        <translation>Importanza in %1</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>%1 ranks first, with an infinite value that has no bar.</source>
        <translation>%1 è al primo posto, con un valore infinito che non ha una barra.</translation>
    </message>
    <message>
        <source>%1 ranks first.</source>
        <translation>%1 è al primo posto.</translation>
    </message>
    <message>
        <source>T is the failure of the system, e that of the component, and C a minimal cut set that holds it.</source>
        <translation>T è il guasto del sistema, e quello del componente, e C un insieme di taglio minimo che lo contiene.</translation>
    </message>
    <message>
        <source>The cut sets are too many to unite exactly, so Fussell-Vesely is their sum, an upper bound.</source>
        <translation>Gli insiemi di taglio sono troppi per unirli esattamente, quindi Fussell-Vesely è la loro somma, un limite superiore.</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importanza</translation>
    </message>
    <message>
        <source>Ranks the components by how much they matter to the system.</source>
        <translation>Ordina i componenti secondo quanto contano per il sistema.</translation>
    </message>
    <message>
        <source>Sets to list</source>
        <translation>Insiemi da elencare</translation>
    </message>
    <message>
        <source>Minimal cut sets</source>
        <translation>Insiemi di taglio minimi</translation>
    </message>
    <message>
        <source>Minimal path sets</source>
        <translation>Cammini minimi</translation>
    </message>
    <message>
        <source>Some events have no probability, so the smallest sets are listed first.</source>
        <translation>Alcuni eventi non hanno probabilità, quindi gli insiemi più piccoli sono elencati per primi.</translation>
    </message>
    <message>
        <source>The tree has negations. A set names only the events that must change; that the others must not is left out of it and of its probability.</source>
        <translation>L&apos;albero ha negazioni. Un insieme nomina solo gli eventi che devono cambiare; che gli altri non cambino è escluso dall&apos;insieme e dalla sua probabilità.</translation>
    </message>
    <message>
        <source>%1 (all %2)</source>
        <translation>%1 (tutti e %2)</translation>
    </message>
    <message>
        <source>%1 (any %2 of %3)</source>
        <translation>%1 (%2 qualsiasi su %3)</translation>
    </message>
    <message>
        <source>At most a million sets can be listed.</source>
        <translation>Si può elencare al più un milione di insiemi.</translation>
    </message>
    <message>
        <source>Minimal cut sets of %1</source>
        <translation>Insiemi di taglio minimi di %1</translation>
    </message>
    <message>
        <source>Minimal path sets of %1</source>
        <translation>Cammini minimi di %1</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Posizione</translation>
    </message>
    <message>
        <source>Cut set</source>
        <translation>Insieme di taglio</translation>
    </message>
    <message>
        <source>Path set</source>
        <translation>Cammino</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordine</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilità</translation>
    </message>
    <message>
        <source>Share of the unavailability</source>
        <translation>Quota dell&apos;indisponibilità</translation>
    </message>
    <message>
        <source>The first %1 of %2 sets are listed.</source>
        <translation>Sono elencati i primi %1 insiemi su %2.</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vuoto)</translation>
    </message>
    <message>
        <source>Sets of each order</source>
        <translation>Insiemi di ogni ordine</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Insiemi</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o più</translation>
    </message>
    <message>
        <source>The top event occurs even when nothing has failed.</source>
        <translation>L&apos;evento di vertice si verifica anche quando nulla è guasto.</translation>
    </message>
    <message>
        <source>There is no single point of failure.</source>
        <translation>Non ci sono punti singoli di guasto.</translation>
    </message>
    <message>
        <source>Single points of failure</source>
        <translation>Punti singoli di guasto</translation>
    </message>
    <message>
        <source>%1 is a single point of failure.</source>
        <translation>%1 è un punto singolo di guasto.</translation>
    </message>
    <message>
        <source>There are %1 single points of failure.</source>
        <translation>Ci sono %1 punti singoli di guasto.</translation>
    </message>
    <message>
        <source>Counts the minimal cut sets, and lists the most probable and the single points of failure.</source>
        <translation>Conta gli insiemi di taglio minimi, ed elenca i più probabili e i punti singoli di guasto.</translation>
    </message>
    <message>
        <source>Counts the minimal path sets, and lists the most probable.</source>
        <translation>Conta i cammini minimi ed elenca i più probabili.</translation>
    </message>
    <message>
        <source>This analysis is for fault trees and block diagrams. Choose one as the model.</source>
        <translation>Questa analisi è per alberi dei guasti e diagrammi a blocchi. Scegline uno come modello.</translation>
    </message>
    <message>
        <source>There is no gate “%1”.</source>
        <translation>La porta “%1” non esiste.</translation>
    </message>
    <message>
        <source>in the steady state</source>
        <translation>a regime</translation>
    </message>
    <message>
        <source>at %1 %2</source>
        <translation>a %1 %2</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>The top event if empty.</source>
        <translation>Se vuoto, l&apos;evento di vertice.</translation>
    </message>
    <message>
        <source>Expressions in the time t, such as reliability(top, t). The main model&apos;s availability if empty.</source>
        <translation>Espressioni nel tempo t, come reliability(top, t). Se vuoto, la disponibilità del modello principale.</translation>
    </message>
    <message>
        <source>If empty, until the curves have settled.</source>
        <translation>Se vuoto, finché le curve si assestano.</translation>
    </message>
    <message>
        <source>Logarithmic time</source>
        <translation>Tempo logaritmico</translation>
    </message>
    <message>
        <source>Logarithmic values</source>
        <translation>Valori logaritmici</translation>
    </message>
    <message>
        <source>A probability near 1 is then shown by its nines.</source>
        <translation>Una probabilità vicina a 1 è allora mostrata con i suoi nove.</translation>
    </message>
    <message>
        <source>measure “%1”</source>
        <translation>misura “%1”</translation>
    </message>
    <message>
        <source>No measure depends on the time t. Write one such as availability(top, t).</source>
        <translation>Nessuna misura dipende dal tempo t. Scrivine una come availability(top, t).</translation>
    </message>
    <message>
        <source>The curve must end at a finite time after it starts.</source>
        <translation>La curva deve terminare a un tempo finito, dopo il suo inizio.</translation>
    </message>
    <message>
        <source>A curve has from 2 to %1 points.</source>
        <translation>Una curva ha da 2 a %1 punti.</translation>
    </message>
    <message>
        <source>%1 over time</source>
        <translation>%1 nel tempo</translation>
    </message>
    <message>
        <source>Measures over time</source>
        <translation>Misure nel tempo</translation>
    </message>
    <message>
        <source>Drawing the curve</source>
        <translation>Tracciamento della curva</translation>
    </message>
    <message>
        <source>Time t (%1)</source>
        <translation>Tempo t (%1)</translation>
    </message>
    <message>
        <source>%1 at t = %2 %3</source>
        <translation>%1 a t = %2 %3</translation>
    </message>
    <message>
        <source>Curve over time</source>
        <translation>Curva nel tempo</translation>
    </message>
    <message>
        <source>Plots measures against the time t: availability, reliability, rewards and so on.</source>
        <translation>Traccia misure in funzione del tempo t: disponibilità, affidabilità, ricompense e così via.</translation>
    </message>
    <message>
        <source>never (dead)</source>
        <translation>mai (morta)</translation>
    </message>
    <message>
        <source>may stop for good</source>
        <translation>può fermarsi per sempre</translation>
    </message>
    <message>
        <source>again and again (live)</source>
        <translation>sempre di nuovo (viva)</translation>
    </message>
    <message>
        <source>Place bounds of “%1”</source>
        <translation>Limiti dei posti di “%1”</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posto</translation>
    </message>
    <message>
        <source>Fewest tokens</source>
        <translation>Token minimi</translation>
    </message>
    <message>
        <source>Most tokens</source>
        <translation>Token massimi</translation>
    </message>
    <message>
        <source>Transitions of “%1”</source>
        <translation>Transizioni di “%1”</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transizione</translation>
    </message>
    <message>
        <source>Fires</source>
        <translation>Scatta</translation>
    </message>
    <message>
        <source>Deadlocks of “%1”</source>
        <translation>Stalli di “%1”</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Marcatura</translation>
    </message>
    <message>
        <source>counting</source>
        <translation>conteggio</translation>
    </message>
    <message>
        <source>Tangible markings</source>
        <translation>Marcature tangibili</translation>
    </message>
    <message>
        <source>Deadlocks</source>
        <translation>Stalli</translation>
    </message>
    <message>
        <source>Dead transitions</source>
        <translation>Transizioni morte</translation>
    </message>
    <message>
        <source>Most tokens in a place</source>
        <translation>Token massimi in un posto</translation>
    </message>
    <message>
        <source>The net has no deadlock.</source>
        <translation>La rete non ha stalli.</translation>
    </message>
    <message>
        <source>The net can reach a deadlock, such as %1.</source>
        <translation>La rete può raggiungere uno stallo, come %1.</translation>
    </message>
    <message>
        <source>Every transition can fire.</source>
        <translation>Ogni transizione può scattare.</translation>
    </message>
    <message>
        <source>Some transitions can never fire.</source>
        <translation>Alcune transizioni non possono mai scattare.</translation>
    </message>
    <message>
        <source>Every tangible marking can be reached from every other.</source>
        <translation>Ogni marcatura tangibile è raggiungibile da ogni altra.</translation>
    </message>
    <message>
        <source>Some tangible markings cannot be reached again once they are left.</source>
        <translation>Alcune marcature tangibili, una volta lasciate, non sono più raggiungibili.</translation>
    </message>
    <message>
        <source>Net structure</source>
        <translation>Struttura della rete</translation>
    </message>
    <message>
        <source>Finds a net&apos;s deadlocks, dead transitions and place bounds.</source>
        <translation>Trova gli stalli, le transizioni morte e i limiti dei posti di una rete.</translation>
    </message>
    <message>
        <source>%1 chain</source>
        <translation>Catena di %1</translation>
    </message>
    <message>
        <source>The tangible markings of “%1”, with the rates that its parameters gave when this was made.</source>
        <translation>Le marcature tangibili di “%1”, con i tassi dati dai parametri al momento della creazione.</translation>
    </message>
    <message>
        <source>The net has %1 tangible markings, and at most %2 can be drawn. “State probabilities” lists the likeliest ones.</source>
        <translation>La rete ha %1 marcature tangibili, e se ne possono disegnare al più %2. “Probabilità degli stati” elenca le più probabili.</translation>
    </message>
    <message>
        <source>Tangible markings of “%1”</source>
        <translation>Marcature tangibili di “%1”</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Reachability graph</source>
        <translation>Grafo di raggiungibilità</translation>
    </message>
    <message>
        <source>Turns a net into the Markov chain of its tangible markings.</source>
        <translation>Trasforma una rete nella catena di Markov delle sue marcature tangibili.</translation>
    </message>
    <message>
        <source>The %1 likeliest of %2 states</source>
        <translation>I %1 stati più probabili su %2</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Stati</translation>
    </message>
    <message>
        <source>States of “%1”</source>
        <translation>Stati di “%1”</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Mean sojourn (%1)</source>
        <translation>Soggiorno medio (%1)</translation>
    </message>
    <message>
        <source>Departures (1/%1)</source>
        <translation>Uscite (1/%1)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Condizione</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Operativo</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Guasto</translation>
    </message>
    <message>
        <source>Solved by %1.</source>
        <translation>Metodo: %1.</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Transizioni</translation>
    </message>
    <message>
        <source>Transition matrix of “%1”</source>
        <translation>Matrice di transizione di “%1”</translation>
    </message>
    <message>
        <source>Generator matrix of “%1” (1/%2)</source>
        <translation>Matrice generatrice di “%1” (1/%2)</translation>
    </message>
    <message>
        <source>State probabilities</source>
        <translation>Probabilità degli stati</translation>
    </message>
    <message>
        <source>Generator matrix</source>
        <translation>Matrice generatrice</translation>
    </message>
    <message>
        <source>Shows the rates between the states of a chain or a net.</source>
        <translation>Mostra i tassi tra gli stati di una catena o di una rete.</translation>
    </message>
    <message>
        <source>This analysis is for Markov chains and reward nets. Choose one as its model.</source>
        <translation>Questa analisi è per catene di Markov e reti con ricompense. Scegline una come modello.</translation>
    </message>
    <message>
        <source>This analysis is for reward nets. Choose one as its model.</source>
        <translation>Questa analisi è per reti con ricompense. Scegline una come modello.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 rows are listed. Raise “Most rows” to see more.</source>
        <translation>Sono elencate solo %1 righe su %2. Aumenta “Righe massime” per vederne altre.</translation>
    </message>
    <message>
        <source>%1, in the steady state</source>
        <translation>%1, a regime</translation>
    </message>
    <message>
        <source>%1, at time %2 %3</source>
        <translation>%1, al tempo %2 %3</translation>
    </message>
    <message>
        <source>The steady state if empty.</source>
        <translation>Se vuoto, il regime.</translation>
    </message>
    <message>
        <source>Most rows</source>
        <translation>Righe massime</translation>
    </message>
    <message>
        <source>A longer table is cut short, and says so.</source>
        <translation>Una tabella più lunga viene troncata, e lo segnala.</translation>
    </message>
    <message>
        <source>Tokens in “%1”</source>
        <translation>Token in “%1”</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Places of “%1”</source>
        <translation>Posti di “%1”</translation>
    </message>
    <message>
        <source>Mean tokens</source>
        <translation>Token medi</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Deviazione standard</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>Marcato</translation>
    </message>
    <message>
        <source>Token distributions of “%1”</source>
        <translation>Distribuzioni dei token di “%1”</translation>
    </message>
    <message>
        <source>Mean tokens in “%1”</source>
        <translation>Token medi in “%1”</translation>
    </message>
    <message>
        <source>Throughput (%1)</source>
        <translation>Throughput (%1)</translation>
    </message>
    <message>
        <source>Throughput of “%1”</source>
        <translation>Throughput di “%1”</translation>
    </message>
    <message>
        <source>Tokens and throughputs</source>
        <translation>Token e throughput</translation>
    </message>
    <message>
        <source>Gives the distribution of tokens in each place of a net, and each transition&apos;s throughput.</source>
        <translation>Dà la distribuzione dei token in ogni posto di una rete e il throughput di ogni transizione.</translation>
    </message>
    <message>
        <source>The steady-state availability is 1: in the long run the system is never down.</source>
        <translation>La disponibilità a regime è 1: nel lungo periodo il sistema non è mai guasto.</translation>
    </message>
    <message>
        <source>The steady-state availability is %1, which is %2 nines, or %3 of downtime a year.</source>
        <translation>La disponibilità a regime è %1, cioè %2 nove, ovvero %3 di fermo all&apos;anno.</translation>
    </message>
    <message>
        <source>Dependability study of %1</source>
        <translation>Studio di fidatezza di %1</translation>
    </message>
    <message>
        <source>Dependability study</source>
        <translation>Studio di fidatezza</translation>
    </message>
    <message>
        <source>The target of %1 is met.</source>
        <translation>L&apos;obiettivo di %1 è raggiunto.</translation>
    </message>
    <message>
        <source>The target of %1 is missed.</source>
        <translation>L&apos;obiettivo di %1 non è raggiunto.</translation>
    </message>
    <message>
        <source>Times and rates that are written without a unit are in %1 and 1/%1. A year is 8760 h.</source>
        <translation>I tempi e i tassi scritti senza unità sono in %1 e 1/%1. Un anno è di 8760 h.</translation>
    </message>
    <message>
        <source>Every number was computed by Nines when this report was written. Availability and unavailability are each computed in their own right, so both keep their digits, and the relative error of a probability is that of the smaller of the two.</source>
        <translation>Ogni numero è stato calcolato da Nines al momento di scrivere questa relazione. Disponibilità e indisponibilità sono calcolate ciascuna per proprio conto, così entrambe conservano le loro cifre, e l&apos;errore relativo di una probabilità è quello della minore delle due.</translation>
    </message>
    <message>
        <source>A bound is an error that cannot be exceeded. An estimate comes from the convergence of the method. A confidence figure is the half-width of a statistical interval. The size counts the states or the decision-diagram nodes that were solved.</source>
        <translation>Un limite è un errore che non può essere superato. Una stima deriva dalla convergenza del metodo. Un valore di confidenza è la semiampiezza di un intervallo statistico. La dimensione conta gli stati o i nodi del diagramma di decisione che sono stati risolti.</translation>
    </message>
    <message>
        <source>This could not be computed: %1</source>
        <translation>Non è stato possibile calcolarlo: %1</translation>
    </message>
    <message>
        <source>It shows %1 of the %2 rows.</source>
        <translation>Mostra %1 righe su %2.</translation>
    </message>
    <message>
        <source>Part %1 of %2.</source>
        <translation>Parte %1 di %2.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Sintesi</translation>
    </message>
    <message>
        <source>Methods and accuracy</source>
        <translation>Metodi e accuratezza</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelli</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Adattamenti</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Analisi</translation>
    </message>
    <message>
        <source>Solving “%1”</source>
        <translation>Soluzione di “%1”</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sì</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>limite</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>stima</translation>
    </message>
    <message>
        <source>confidence</source>
        <translation>confidenza</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definizione</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Critico</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analisi</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrizione</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonna</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valori</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somma</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sezione</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Dimensione</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Errore relativo</translation>
    </message>
    <message>
        <source>Kind of error</source>
        <translation>Tipo di errore</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>Inaffidabilità</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Affidabilità</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>There is no exact curve to compare with. %1</source>
        <translation>Non c&apos;è una curva esatta con cui confrontare. %1</translation>
    </message>
    <message>
        <source>Share of the exact curve in the band</source>
        <translation>Quota della curva esatta nella banda</translation>
    </message>
    <message>
        <source>The exact curve lies within the band at %1 of the %2 times.</source>
        <translation>La curva esatta è dentro la banda in %1 istanti su %2.</translation>
    </message>
    <message>
        <source>No run was ever down, so the band is only a bound. For so rare a failure, simulate the measure at one time.</source>
        <translation>Nessuna replica è mai stata guasta, quindi la banda è solo un limite. Per un guasto così raro, simula la misura in un solo istante.</translation>
    </message>
    <message>
        <source>%1, %2 runs</source>
        <translation>%1, %2 repliche</translation>
    </message>
    <message>
        <source>discrete-event simulation</source>
        <translation>simulazione a eventi discreti</translation>
    </message>
    <message>
        <source>%1 of %2, simulated</source>
        <translation>%1 di %2, simulata</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferiore</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superiore</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Esatto</translation>
    </message>
    <message>
        <source>%1 confidence band</source>
        <translation>banda di confidenza al %1</translation>
    </message>
    <message>
        <source>Sample mean</source>
        <translation>Media campionaria</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <translation>%1 repliche</translation>
    </message>
    <message>
        <source>Confidence bands</source>
        <translation>Bande di confidenza</translation>
    </message>
    <message>
        <source>Simulates the state of a model over time, with a confidence band and the exact curve.</source>
        <translation>Simula lo stato di un modello nel tempo, con una banda di confidenza e la curva esatta.</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulazione</translation>
    </message>
    <message>
        <source>Tolerance on the mean</source>
        <translation>Tolleranza sulla media</translation>
    </message>
    <message>
        <source>Tolerance on the deviation</source>
        <translation>Tolleranza sulla deviazione</translation>
    </message>
    <message>
        <source>Exactly: it is not ergodic. Its chain has %1 closed classes, so where it ends up depends on how it starts.</source>
        <translation>Verdetto esatto: non è ergodico. La sua catena ha %1 classi chiuse, quindi dove finisce dipende da come parte.</translation>
    </message>
    <message>
        <source>Exactly: it is not ergodic, because it leaves some states for good. All starts still lead to the same closed class.</source>
        <translation>Verdetto esatto: non è ergodico, perché lascia per sempre alcuni stati. Tutte le partenze portano comunque alla stessa classe chiusa.</translation>
    </message>
    <message>
        <source>Exactly: it is not ergodic. Its chain is periodic, with period %1.</source>
        <translation>Verdetto esatto: non è ergodico. La sua catena è periodica, con periodo %1.</translation>
    </message>
    <message>
        <source>Exactly: it is ergodic. Every state of its chain leads to every other.</source>
        <translation>Verdetto esatto: è ergodico. Ogni stato della sua catena porta a ogni altro.</translation>
    </message>
    <message>
        <source>A random start for each run</source>
        <translation>Una partenza casuale per replica</translation>
    </message>
    <message>
        <source>Fixed starts</source>
        <translation>Partenze fisse</translation>
    </message>
    <message>
        <source>Mean state of %1 from random starts</source>
        <translation>Stato medio di %1 da partenze casuali</translation>
    </message>
    <message>
        <source>Share of runs that are down</source>
        <translation>Quota di repliche guaste</translation>
    </message>
    <message>
        <source>Deviation of %1 from random starts</source>
        <translation>Deviazione di %1 da partenze casuali</translation>
    </message>
    <message>
        <source>Standard deviation of the state</source>
        <translation>Deviazione standard dello stato</translation>
    </message>
    <message>
        <source>Agreement between the starts</source>
        <translation>Accordo tra le partenze</translation>
    </message>
    <message>
        <source>Largest gap in the mean</source>
        <translation>Scarto massimo nella media</translation>
    </message>
    <message>
        <source>Largest gap in the deviation</source>
        <translation>Scarto massimo nella deviazione</translation>
    </message>
    <message>
        <source>The curves of all starts agree from time %1 %2 on.</source>
        <translation>Le curve di tutte le partenze concordano dal tempo %1 %2 in poi.</translation>
    </message>
    <message>
        <source>The curves do not agree over the last tenth of the time.</source>
        <translation>Le curve non concordano nell&apos;ultimo decimo del tempo.</translation>
    </message>
    <message>
        <source>Chance alone can part the curves by %1, which is above the tolerance. Make more runs, or widen the tolerance.</source>
        <translation>Il solo caso può separare le curve di %1, che supera la tolleranza. Aumenta le repliche, o allarga la tolleranza.</translation>
    </message>
    <message>
        <source>communicating classes</source>
        <translation>classi comunicanti</translation>
    </message>
    <message>
        <source>The starts agree from</source>
        <translation>Le partenze concordano da</translation>
    </message>
    <message>
        <source>Closed classes</source>
        <translation>Classi chiuse</translation>
    </message>
    <message>
        <source>There is no exact verdict. %1</source>
        <translation>Non c&apos;è un verdetto esatto. %1</translation>
    </message>
    <message>
        <source>Ergodicity</source>
        <translation>Ergodicità</translation>
    </message>
    <message>
        <source>Starts a model in random states, and finds from when on the start no longer matters.</source>
        <translation>Avvia un modello in stati casuali e trova da quando la partenza non conta più.</translation>
    </message>
    <message>
        <source>“%1” cannot be simulated. Solve it instead.</source>
        <translation>“%1” non si può simulare. Usa la soluzione esatta.</translation>
    </message>
    <message>
        <source>Basic events</source>
        <translation>Eventi di base</translation>
    </message>
    <message>
        <source>Levels of gates</source>
        <translation>Livelli di porte</translation>
    </message>
    <message>
        <source>Kinds of gate</source>
        <translation>Tipi di porta</translation>
    </message>
    <message>
        <source>Any of: and, or, vote, xor, nand, nor, pand, por, spare.</source>
        <translation>A scelta tra: and, or, vote, xor, nand, nor, pand, por, spare.</translation>
    </message>
    <message>
        <source>Lowest failure rate</source>
        <translation>Tasso di guasto minimo</translation>
    </message>
    <message>
        <source>Highest failure rate</source>
        <translation>Tasso di guasto massimo</translation>
    </message>
    <message>
        <source>Lowest repair rate</source>
        <translation>Tasso di riparazione minimo</translation>
    </message>
    <message>
        <source>Highest repair rate</source>
        <translation>Tasso di riparazione massimo</translation>
    </message>
    <message>
        <source>0 for no repair.</source>
        <translation>0 per nessuna riparazione.</translation>
    </message>
    <message>
        <source>Share of repeated events</source>
        <translation>Quota di eventi ripetuti</translation>
    </message>
    <message>
        <source>It must be above 0, and no higher than the highest rate.</source>
        <translation>Deve essere maggiore di 0 e non superare il tasso massimo.</translation>
    </message>
    <message>
        <source>It must lie between %1 and %2.</source>
        <translation>Deve essere tra %1 e %2.</translation>
    </message>
    <message>
        <source>List some of these: %1.</source>
        <translation>Elenca alcuni tra questi: %1.</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Repeated events</source>
        <translation>Eventi ripetuti</translation>
    </message>
    <message>
        <source>Random fault tree</source>
        <translation>Albero dei guasti casuale</translation>
    </message>
    <message>
        <source>Generates a fault tree from a seed, to try methods on or to set as an exercise.</source>
        <translation>Genera da un seme un albero dei guasti, per provare i metodi o come esercizio.</translation>
    </message>
    <message>
        <source>It must lie between 0 and 1, such as 0.95.</source>
        <translation>Deve essere tra 0 e 1, come 0.95.</translation>
    </message>
    <message>
        <source>It must lie below 1. For 5 %, write 0.05.</source>
        <translation>Deve essere minore di 1. Per il 5 %, scrivi 0.05.</translation>
    </message>
    <message>
        <source>The time must hold from 1 to %1 steps.</source>
        <translation>Il tempo deve contenere da 1 a %1 passi.</translation>
    </message>
    <message>
        <source>The time limit ended the simulation early. This is the estimate so far.</source>
        <translation>Il limite di tempo ha interrotto la simulazione. Questa è la stima raggiunta.</translation>
    </message>
    <message>
        <source>The simulation was stopped. This is the estimate so far.</source>
        <translation>La simulazione è stata fermata. Questa è la stima raggiunta.</translation>
    </message>
    <message>
        <source>All runs gave the same result, so no relative precision can be reached. To search for longer, give a number of runs.</source>
        <translation>Tutte le repliche hanno dato lo stesso risultato, quindi non si può raggiungere una precisione relativa. Per cercare più a lungo, indica un numero di repliche.</translation>
    </message>
    <message>
        <source>It takes more than %1 seconds.</source>
        <translation>Richiede più di %1 secondi.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Repliche</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisione</translation>
    </message>
    <message>
        <source>The half-width of the interval over the estimate. If empty, 0.05 unless the runs are given.</source>
        <translation>La semiampiezza dell&apos;intervallo divisa per la stima. Se vuoto, 0.05, salvo che siano indicate le repliche.</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Limite di tempo in secondi</translation>
    </message>
    <message>
        <source>If empty, 60 unless the runs are given.</source>
        <translation>Se vuoto, 60, salvo che siano indicate le repliche.</translation>
    </message>
    <message>
        <source>Plain simulation only</source>
        <translation>Solo simulazione semplice</translation>
    </message>
    <message>
        <source>Uses no rare-event method, however rare failures are.</source>
        <translation>Non usa metodi per eventi rari, per quanto rari siano i guasti.</translation>
    </message>
    <message>
        <source>Up to time</source>
        <translation>Fino al tempo</translation>
    </message>
    <message>
        <source>If empty, long enough for the model to settle or fail.</source>
        <translation>Se vuoto, quanto basta perché il modello si assesti o si guasti.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Passo temporale</translation>
    </message>
    <message>
        <source>If empty, a hundredth of the time.</source>
        <translation>Se vuoto, un centesimo del tempo.</translation>
    </message>
    <message>
        <source>%1 confidence interval</source>
        <translation>intervallo di confidenza al %1</translation>
    </message>
    <message>
        <source>Convergence of %1</source>
        <translation>Convergenza di %1</translation>
    </message>
    <message>
        <source>Exact and simulated results</source>
        <translation>Risultati esatti e simulati</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulato</translation>
    </message>
    <message>
        <source>Half-width (%1)</source>
        <translation>Semiampiezza (%1)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdetto</translation>
    </message>
    <message>
        <source>agree</source>
        <translation>concordano</translation>
    </message>
    <message>
        <source>disagree</source>
        <translation>discordano</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>esatto</translation>
    </message>
    <message>
        <source>The simulation agrees with the exact solution.</source>
        <translation>La simulazione concorda con la soluzione esatta.</translation>
    </message>
    <message>
        <source>The simulation disagrees with the exact solution on %1: the exact value lies outside even the %2 interval.</source>
        <translation>La simulazione discorda dalla soluzione esatta su %1: il valore esatto è fuori perfino dall&apos;intervallo al %2.</translation>
    </message>
    <message>
        <source>Estimates measures by simulation, with confidence intervals, however rare the failures.</source>
        <translation>Stima le misure per simulazione, con intervalli di confidenza, per quanto rari siano i guasti.</translation>
    </message>
    <message>
        <source>Cross-check</source>
        <translation>Verifica incrociata</translation>
    </message>
    <message>
        <source>Solves measures exactly, simulates them too, and says whether the two agree.</source>
        <translation>Calcola le misure esattamente, le simula e dice se i due risultati concordano.</translation>
    </message>
    <message>
        <source>Evaluating the measures</source>
        <translation>Calcolo delle misure</translation>
    </message>
    <message>
        <source>Evaluates measures; without any, those saved in the file.</source>
        <translation>Calcola le misure; se non sono indicate, quelle salvate nel file.</translation>
    </message>
    <message>
        <source>No estimate exists, because no unit has failed. The exponential distribution still gives a lower bound on the mean life.</source>
        <translation>Non esiste una stima, perché nessuna unità si è guastata. La distribuzione esponenziale dà comunque un limite inferiore della vita media.</translation>
    </message>
    <message>
        <source>No estimate exists, because no unit is known to have worked for any time.</source>
        <translation>Non esiste una stima, perché non risulta che alcuna unità abbia funzionato per un po&apos; di tempo.</translation>
    </message>
    <message>
        <source>No estimate exists, because a unit failed at time 0. Enter it as a failure before the first inspection, or fit the exponential distribution.</source>
        <translation>Non esiste una stima, perché un&apos;unità si è guastata al tempo 0. Inseriscila come guasto prima della prima ispezione, o adatta la distribuzione esponenziale.</translation>
    </message>
    <message>
        <source>No estimate exists, because every unit could have failed at one and the same time, so the data show no spread. Add data, or fit the exponential distribution.</source>
        <translation>Non esiste una stima, perché tutte le unità potrebbero essersi guastate nello stesso istante, e i dati non mostrano dispersione. Aggiungi dati, o adatta la distribuzione esponenziale.</translation>
    </message>
    <message>
        <source>It depends on itself: %1. Remove one of these references.</source>
        <translation>Dipende da se stesso: %1. Elimina uno di questi riferimenti.</translation>
    </message>
    <message>
        <source>Parameters and models refer to one another more than %1 deep.</source>
        <translation>Parametri e modelli si richiamano a vicenda per più di %1 livelli.</translation>
    </message>
    <message>
        <source>A unit follows a number, as in 1/(2 %1).</source>
        <translation>Un&apos;unità segue un numero, come in 1/(2 %1).</translation>
    </message>
    <message>
        <source>“%1” is not defined. Add it to the parameters, or correct the name.</source>
        <translation>“%1” non è definito. Aggiungilo ai parametri, oppure correggi il nome.</translation>
    </message>
    <message>
        <source>“%1” depends on a marking, and there is none here. To ask about a net, write reward(model, %1).</source>
        <translation>“%1” dipende da una marcatura, e qui non ce n&apos;è una. Per interrogare una rete, scrivi reward(modello, %1).</translation>
    </message>
    <message>
        <source>“%1” is a distribution, but a number is needed here.</source>
        <translation>“%1” è una distribuzione, ma qui serve un numero.</translation>
    </message>
    <message>
        <source>After the fit “%1”, name one of its estimates: %2.</source>
        <translation>Dopo l&apos;adattamento “%1”, indica una delle sue stime: %2.</translation>
    </message>
    <message>
        <source>There is no fit “%1”.</source>
        <translation>L&apos;adattamento “%1” non esiste.</translation>
    </message>
    <message>
        <source>The fit “%1” depends on its own result.</source>
        <translation>L&apos;adattamento “%1” dipende dal proprio risultato.</translation>
    </message>
    <message>
        <source>Another element has this name. Rename one of them.</source>
        <translation>Un altro elemento ha questo nome. Rinomina uno dei due.</translation>
    </message>
    <message>
        <source>“%1” has no value: it comes to 0/0, the root of a negative number or the like.</source>
        <translation>“%1” non ha un valore: risulta 0/0, la radice di un numero negativo o simili.</translation>
    </message>
    <message>
        <source>The fit “%1” gives no distribution. Name one of its estimates.</source>
        <translation>L&apos;adattamento “%1” non dà una distribuzione. Indica una delle sue stime.</translation>
    </message>
    <message>
        <source>The time in “%1” is %2, but it must be finite and not negative.</source>
        <translation>Il tempo in “%1” è %2, ma deve essere finito e non negativo.</translation>
    </message>
    <message>
        <source>The model “%1” has no element “%2”.</source>
        <translation>Il modello “%1” non ha un elemento “%2”.</translation>
    </message>
    <message>
        <source>The expression is too large once its named rewards are written out.</source>
        <translation>L&apos;espressione è troppo grande una volta espanse le sue ricompense.</translation>
    </message>
    <message>
        <source>The reward “%1” is defined in terms of itself: %2.</source>
        <translation>La ricompensa “%1” è definita in termini di se stessa: %2.</translation>
    </message>
    <message>
        <source>The arguments of “%1” cannot depend on the marking or on a named reward.</source>
        <translation>Gli argomenti di “%1” non possono dipendere dalla marcatura o da una ricompensa.</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modello</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tempo</translation>
    </message>
    <message>
        <source>state or reward</source>
        <translation>stato o ricompensa</translation>
    </message>
    <message>
        <source>element</source>
        <translation>elemento</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>adattamento</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valore</translation>
    </message>
    <message>
        <source>with(name = value, …, expression)</source>
        <translation>with(nome = valore, …, espressione)</translation>
    </message>
    <message>
        <source>this quotation mark is never closed</source>
        <translation>queste virgolette non vengono mai chiuse</translation>
    </message>
    <message>
        <source>the character “%1” has no meaning here</source>
        <translation>il carattere “%1” qui non ha significato</translation>
    </message>
    <message>
        <source>In “%1”, at character %2: %3.</source>
        <translation>In “%1”, al carattere %2: %3.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>Intendevi “%1”?</translation>
    </message>
    <message>
        <source>write numbers with a decimal point and no thousands separator</source>
        <translation>scrivi i numeri con il punto decimale e senza separatore delle migliaia</translation>
    </message>
    <message>
        <source>an operator is missing before “%1”</source>
        <translation>manca un operatore prima di “%1”</translation>
    </message>
    <message>
        <source>a closing bracket is missing</source>
        <translation>manca una parentesi chiusa</translation>
    </message>
    <message>
        <source>the expression has more than %1 terms in a row; split it into parameters</source>
        <translation>l&apos;espressione ha più di %1 termini di fila; dividila in parametri</translation>
    </message>
    <message>
        <source>the expression is nested more than %1 deep</source>
        <translation>l&apos;espressione ha più di %1 livelli di annidamento</translation>
    </message>
    <message>
        <source>comparisons cannot be chained; join them with “and”</source>
        <translation>i confronti non si possono concatenare; uniscili con “and”</translation>
    </message>
    <message>
        <source>“%1” is not a number that can be represented</source>
        <translation>“%1” non è un numero rappresentabile</translation>
    </message>
    <message>
        <source>a value is missing at the end</source>
        <translation>manca un valore alla fine</translation>
    </message>
    <message>
        <source>a value is missing before “%1”</source>
        <translation>manca un valore prima di “%1”</translation>
    </message>
    <message>
        <source>the name of a place must follow “#”</source>
        <translation>dopo “#” deve venire il nome di un posto</translation>
    </message>
    <message>
        <source>There is no function “%1”.</source>
        <translation>La funzione “%1” non esiste.</translation>
    </message>
    <message>
        <source>the arguments must be %1</source>
        <translation>gli argomenti devono essere %1</translation>
    </message>
    <message>
        <source>a name is missing</source>
        <translation>manca un nome</translation>
    </message>
    <message>
        <source>A value is missing. Enter a number or an expression.</source>
        <translation>Manca un valore. Inserisci un numero o un&apos;espressione.</translation>
    </message>
    <message>
        <source>The archive is damaged or cut short. Try another copy of the file.</source>
        <translation>L&apos;archivio è danneggiato o troncato. Prova un&apos;altra copia del file.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1 MB.</source>
        <translation>L&apos;archivio, una volta estratto, supera il limite di %1 MB.</translation>
    </message>
    <message>
        <source>The archive could not be packed.</source>
        <translation>Impossibile creare l&apos;archivio.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The workbook has: %2.</source>
        <translation>Il foglio “%1” non esiste. La cartella di lavoro contiene: %2.</translation>
    </message>
    <message>
        <source>Only the sheet “%1” is read (--sheet). The others are: %2.</source>
        <translation>Viene letto solo il foglio “%1” (--sheet). Gli altri sono: %2.</translation>
    </message>
    <message>
        <source>The workbook is in the old Excel format, or has a password. Save it as plain XLSX or CSV.</source>
        <translation>La cartella di lavoro è nel vecchio formato di Excel, o ha una password. Salvala come semplice XLSX o CSV.</translation>
    </message>
    <message>
        <source>--columns must give one role for each of these columns: %1.</source>
        <translation>--columns deve dare un ruolo a ciascuna di queste colonne: %1.</translation>
    </message>
    <message>
        <source>Rows with no finite number do not count: %1, from row %2.</source>
        <translation>Le righe senza un numero finito non contano: %1, dalla riga %2.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, riga %2</translation>
    </message>
    <message>
        <source>%1, line %2 (row %3 of the data)</source>
        <translation>%1, riga %2 (riga %3 dei dati)</translation>
    </message>
    <message>
        <source>Column “%1” is not used.</source>
        <translation>La colonna “%1” non è usata.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>The role of each column of numbers, in order: unused,time,censored.</source>
        <translation>Il ruolo di ogni colonna di numeri, in ordine: unused,time,censored.</translation>
    </message>
    <message>
        <source>As the column&apos;s name says</source>
        <translation>Secondo il nome della colonna</translation>
    </message>
    <message>
        <source>1 is censored</source>
        <translation>1 è censurato</translation>
    </message>
    <message>
        <source>1 is failed</source>
        <translation>1 è guasto</translation>
    </message>
    <message>
        <source>Meaning of the flags</source>
        <translation>Significato degli indicatori</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>Secondo i numeri</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgola</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separatore decimale</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Foglio</translation>
    </message>
    <message>
        <source>“%1” could be one number with a decimal comma, or two columns. Choose the decimal mark, or pass --decimal comma or --decimal point.</source>
        <translation>“%1” può essere un numero con la virgola decimale, o due colonne. Scegli il separatore decimale, oppure usa --decimal comma o --decimal point.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed. Close it, or remove it.</source>
        <translation>Delle virgolette non vengono mai chiuse. Chiudile, oppure eliminale.</translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 million cells and %2 columns. Save only the columns that are needed.</source>
        <translation>La tabella supera il limite di %1 milioni di celle e %2 colonne. Salva solo le colonne necessarie.</translation>
    </message>
    <message>
        <source>The MATLAB file is damaged or cut short. Save or copy it again.</source>
        <translation>Il file MATLAB è danneggiato o troncato. Salvalo o copialo di nuovo.</translation>
    </message>
    <message>
        <source>MATLAB files need the matio library. Install libmatio, or save the data as CSV.</source>
        <translation>I file MATLAB richiedono la libreria matio. Installa libmatio, o salva i dati come CSV.</translation>
    </message>
    <message>
        <source>The MATLAB file is cut short: it is truncated at byte %1. Save or copy it again.</source>
        <translation>Il file MATLAB è incompleto: è troncato al byte %1. Salvalo o copialo di nuovo.</translation>
    </message>
    <message>
        <source>Variable “%1” is no array of real numbers, and is left out.</source>
        <translation>La variabile “%1” non è una matrice di numeri reali, ed è esclusa.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonna %1</translation>
    </message>
    <message>
        <source>Variable “%1” is a single number, and is left out.</source>
        <translation>La variabile “%1” è un singolo numero, ed è esclusa.</translation>
    </message>
    <message>
        <source>A temporary copy of the file could not be written: %1.</source>
        <translation>Impossibile scrivere una copia temporanea del file: %1.</translation>
    </message>
    <message>
        <source>There is no column of numbers. Give one number a cell, without its unit.</source>
        <translation>Non c&apos;è una colonna di numeri. Metti un numero per cella, senza unità.</translation>
    </message>
    <message>
        <source>Line %1 is no data, and is left out: “%2”.</source>
        <translation>La riga %1 non contiene dati, ed è esclusa: “%2”.</translation>
    </message>
    <message>
        <source>More such lines are left out, from line %1.</source>
        <translation>Altre righe simili sono escluse, dalla riga %1.</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the header names only %2. Quote a number that has a comma in it, or name every column.</source>
        <translation>La riga ha %1 celle, ma l&apos;intestazione ne nomina solo %2. Metti tra virgolette un numero che contiene una virgola, o dai un nome a ogni colonna.</translation>
    </message>
    <message>
        <source>“%1” could have a decimal mark or grouped thousands. Choose the decimal mark, or pass --decimal comma or --decimal point.</source>
        <translation>“%1” può avere un separatore decimale o delle migliaia. Scegli il separatore decimale, oppure usa --decimal comma o --decimal point.</translation>
    </message>
    <message>
        <source>Marked as censored</source>
        <translation>Segnato come censurato</translation>
    </message>
    <message>
        <source>“%1” in column “%2” has another decimal mark than the other numbers. Write them all alike.</source>
        <translation>“%1” nella colonna “%2” ha un separatore decimale diverso dagli altri numeri. Scrivili tutti allo stesso modo.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” is not a number. Correct it, or remove the row.</source>
        <translation>“%1” nella colonna “%2” non è un numero. Correggilo, oppure elimina la riga.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again.</source>
        <translation>La cartella di lavoro è danneggiata. Aprila con un foglio di calcolo e salvala di nuovo.</translation>
    </message>
    <message>
        <source>TimeNET</source>
        <translation>TimeNET</translation>
    </message>
    <message>
        <source>GreatSPN</source>
        <translation>GreatSPN</translation>
    </message>
    <message>
        <source>PNML</source>
        <translation>PNML</translation>
    </message>
    <message>
        <source>SHARPE</source>
        <translation>SHARPE</translation>
    </message>
    <message>
        <source>PRISM</source>
        <translation>PRISM</translation>
    </message>
    <message>
        <source>Graphviz DOT</source>
        <translation>Graphviz DOT</translation>
    </message>
    <message>
        <source>Matrix Market</source>
        <translation>Matrix Market</translation>
    </message>
    <message>
        <source>Going by “%1”, the net “%2” counts as up when %3.</source>
        <translation>In base a “%1”, la rete “%2” è operativa quando %3.</translation>
    </message>
    <message>
        <source>“%1” is a fluid net, which cannot be represented.</source>
        <translation>“%1” è una rete fluida, che non è rappresentabile.</translation>
    </message>
    <message>
        <source>The fluid part of the net “%1” cannot be represented and is left out: %2.</source>
        <translation>La parte fluida della rete “%1” non è rappresentabile ed è esclusa: %2.</translation>
    </message>
    <message>
        <source>“%1” is a coloured net, which cannot be represented. Unfold it in GreatSPN first.</source>
        <translation>“%1” è una rete colorata, che non è rappresentabile. Eseguine prima l&apos;unfolding in GreatSPN.</translation>
    </message>
    <message>
        <source>An arc of the kind “%1” cannot be represented.</source>
        <translation>Un arco di tipo “%1” non è rappresentabile.</translation>
    </message>
    <message>
        <source>The file gives the template “%1” of “%2” no value. It is 1 until you set it.</source>
        <translation>Il file non dà un valore al template “%1” di “%2”. Vale 1 finché non lo imposti.</translation>
    </message>
    <message>
        <source>The file gives the template “%1” of “%2” several values. It is %3 here; sweep it for the others.</source>
        <translation>Il file dà più valori al template “%1” di “%2”. Qui vale %3; fallo variare per avere gli altri.</translation>
    </message>
    <message>
        <source>A transition of the type “%1” cannot be represented.</source>
        <translation>Una transizione di tipo “%1” non è rappresentabile.</translation>
    </message>
    <message>
        <source>Formulas of the logic %1 cannot be represented.</source>
        <translation>Le formule della logica %1 non sono rappresentabili.</translation>
    </message>
    <message>
        <source>This GreatSPN project holds no net.</source>
        <translation>Questo progetto di GreatSPN non contiene reti.</translation>
    </message>
    <message>
        <source>The net “%1” is left out. %2</source>
        <translation>La rete “%1” è esclusa. %2</translation>
    </message>
    <message>
        <source>Pages that are not nets are left out: %1.</source>
        <translation>Le pagine che non sono reti sono escluse: %1.</translation>
    </message>
    <message>
        <source>This place or transition has no identifier, so no arc can refer to it.</source>
        <translation>Questo posto o transizione non ha un identificatore, quindi nessun arco può riferirvisi.</translation>
    </message>
    <message>
        <source>Two places or transitions are both identified as “%1”. Rename one of them.</source>
        <translation>Due posti o transizioni hanno entrambi l&apos;identificatore “%1”. Rinomina uno dei due.</translation>
    </message>
    <message>
        <source>The net “%1” has the name “%2” more than once; the others are numbered.</source>
        <translation>Nella rete “%1” il nome “%2” compare più volte; gli altri sono numerati.</translation>
    </message>
    <message>
        <source>The net has no place or transition “%1”.</source>
        <translation>La rete non ha un posto o una transizione “%1”.</translation>
    </message>
    <message>
        <source>An arc joins a place and a transition, but this one joins “%1” and “%2”.</source>
        <translation>Un arco unisce un posto e una transizione, ma questo unisce “%1” e “%2”.</translation>
    </message>
    <message>
        <source>Every definition needs a name of its own, and “%1” is not one.</source>
        <translation>Ogni definizione richiede un nome proprio, e “%1” non lo è.</translation>
    </message>
    <message>
        <source>“%1” of the net “%2” is the parameter “%3”.</source>
        <translation>“%1” della rete “%2” è il parametro “%3”.</translation>
    </message>
    <message>
        <source>The net does not define “%1”.</source>
        <translation>La rete non definisce “%1”.</translation>
    </message>
    <message>
        <source>The measure “%1” on line %2 is left out. %3</source>
        <translation>La misura “%1” alla riga %2 è esclusa. %3</translation>
    </message>
    <message>
        <source>The nodes of “%1” lie on top of each other in the file, so the net is laid out anew.</source>
        <translation>Nel file i nodi di “%1” sono sovrapposti, quindi la rete è disposta da capo.</translation>
    </message>
    <message>
        <source>a value is missing</source>
        <translation>manca un valore</translation>
    </message>
    <message>
        <source>The function “%1” cannot be represented with these arguments.</source>
        <translation>La funzione “%1” non è rappresentabile con questi argomenti.</translation>
    </message>
    <message>
        <source>“%1” is a transition, so it holds no tokens.</source>
        <translation>“%1” è una transizione, quindi non contiene token.</translation>
    </message>
    <message>
        <source>The file gives no timing for %1. Each fires at rate 1.</source>
        <translation>Il file non dà una temporizzazione per %1. Ciascuna scatta con tasso 1.</translation>
    </message>
    <message>
        <source>“%1” is a coloured net, which cannot be represented. Unfold it first.</source>
        <translation>“%1” è una rete colorata, che non è rappresentabile. Eseguine prima l&apos;unfolding.</translation>
    </message>
    <message>
        <source>This is a coloured net, with tokens “%1” and “%2”, which cannot be represented.</source>
        <translation>Questa è una rete colorata, con token “%1” e “%2”, e non è rappresentabile.</translation>
    </message>
    <message>
        <source>The distribution “%1” of the transition “%2” is not read. Exponential and deterministic ones are.</source>
        <translation>La distribuzione “%1” della transizione “%2” non viene letta. Si leggono quelle esponenziali e deterministiche.</translation>
    </message>
    <message>
        <source>The capacity of “%1” is a guard on the transitions that add to it.</source>
        <translation>La capacità di “%1” è una guardia sulle transizioni che vi aggiungono token.</translation>
    </message>
    <message>
        <source>This PNML file holds no net.</source>
        <translation>Questo file PNML non contiene reti.</translation>
    </message>
    <message>
        <source>“%1” is not an element of an eDSPN net.</source>
        <translation>“%1” non è un elemento di una rete eDSPN.</translation>
    </message>
    <message>
        <source>The server type “%1” is not known. Use ExclusiveServer or InfiniteServer.</source>
        <translation>Il tipo di servente “%1” è sconosciuto. Usa ExclusiveServer o InfiniteServer.</translation>
    </message>
    <message>
        <source>The transition “%1” has the preemption policy %2, which cannot be represented. Here its delay starts anew after an interruption.</source>
        <translation>La transizione “%1” ha la politica di prelazione %2, che non è rappresentabile. Qui il suo ritardo riparte da capo dopo un&apos;interruzione.</translation>
    </message>
    <message>
        <source>This is a coloured net (%1), which cannot be represented. Only eDSPN nets open.</source>
        <translation>Questa è una rete colorata (%1), che non è rappresentabile. Si aprono solo reti eDSPN.</translation>
    </message>
    <message>
        <source>The net class “%1” cannot be represented. Only eDSPN nets open.</source>
        <translation>La classe di rete “%1” non è rappresentabile. Si aprono solo reti eDSPN.</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>manca “%1”</translation>
    </message>
    <message>
        <source>nothing more was expected here</source>
        <translation>qui non era atteso altro</translation>
    </message>
    <message>
        <source>The chain “%1” has no transitions.</source>
        <translation>La catena “%1” non ha transizioni.</translation>
    </message>
    <message>
        <source>Transitions from a state of “%1” to itself are left out; they change nothing.</source>
        <translation>Le transizioni da uno stato di “%1” a se stesso sono escluse; non cambiano nulla.</translation>
    </message>
    <message>
        <source>The chain “%1” has no state “%2”.</source>
        <translation>La catena “%1” non ha uno stato “%2”.</translation>
    </message>
    <message>
        <source>The file does not say how the chain “%1” starts. It starts in “%2”.</source>
        <translation>Il file non dice come parte la catena “%1”. Parte da “%2”.</translation>
    </message>
    <message>
        <source>While all its initial probabilities are 0, the chain “%1” starts in “%2”.</source>
        <translation>Finché tutte le sue probabilità iniziali sono 0, la catena “%1” parte da “%2”.</translation>
    </message>
    <message>
        <source>In %1, the states with reward %2 count as up.</source>
        <translation>In %1, gli stati con ricompensa %2 contano come operativi.</translation>
    </message>
    <message>
        <source>In %1, the absorbing states count as down.</source>
        <translation>In %1, gli stati assorbenti contano come guasti.</translation>
    </message>
    <message>
        <source>The file does not say which states of %1 are down. Mark them before you ask for their availability.</source>
        <translation>Il file non dice quali stati di %1 sono di guasto. Segnali prima di chiederne la disponibilità.</translation>
    </message>
    <message>
        <source>“%1” is read as (phases, rate).</source>
        <translation>“%1” è letto come (fasi, tasso).</translation>
    </message>
    <message>
        <source>“%1” is read as (failure rate, repair rate).</source>
        <translation>“%1” è letto come (tasso di guasto, tasso di riparazione).</translation>
    </message>
    <message>
        <source>The distribution “%1” is not known with these arguments. Use exp, prob, gen or cdf, or define it with “poly”.</source>
        <translation>La distribuzione “%1” è sconosciuta con questi argomenti. Usa exp, prob, gen o cdf, o definiscila con “poly”.</translation>
    </message>
    <message>
        <source>The last term of “%1” is incomplete.</source>
        <translation>L&apos;ultimo termine di “%1” è incompleto.</translation>
    </message>
    <message>
        <source>a distribution such as exp(rate) or prob(p) is missing</source>
        <translation>manca una distribuzione come exp(tasso) o prob(p)</translation>
    </message>
    <message>
        <source>A reliability graph needs exactly one node that no edge enters.</source>
        <translation>Un grafo di affidabilità richiede esattamente un nodo senza archi entranti.</translation>
    </message>
    <message>
        <source>A reliability graph needs exactly one node that no edge leaves.</source>
        <translation>Un grafo di affidabilità richiede esattamente un nodo senza archi uscenti.</translation>
    </message>
    <message>
        <source>The file ends inside the “%1” that begins here. An “end” is missing, or the file is cut short.</source>
        <translation>Il file termina dentro il “%1” che inizia qui. Manca un “end”, oppure il file è troncato.</translation>
    </message>
    <message>
        <source>Loops and conditions are nested more than %1 deep.</source>
        <translation>Cicli e condizioni hanno più di %1 livelli di annidamento.</translation>
    </message>
    <message>
        <source>a task graph</source>
        <translation>un grafo di attività</translation>
    </message>
    <message>
        <source>a queueing network</source>
        <translation>una rete di code</translation>
    </message>
    <message>
        <source>a phased mission</source>
        <translation>una missione a fasi</translation>
    </message>
    <message>
        <source>a multistate fault tree</source>
        <translation>un albero dei guasti multistato</translation>
    </message>
    <message>
        <source>a Markov regenerative process</source>
        <translation>un processo rigenerativo di Markov</translation>
    </message>
    <message>
        <source>a loop is written “loop name, first, last, step”</source>
        <translation>un ciclo si scrive “loop nome, primo, ultimo, passo”</translation>
    </message>
    <message>
        <source>“ind”, “dep”, “placedep” or “gendep” must follow the name of a transition</source>
        <translation>dopo il nome di una transizione deve venire “ind”, “dep”, “placedep” o “gendep”</translation>
    </message>
    <message>
        <source>“%1” is defined twice. Rename one of the two.</source>
        <translation>“%1” è definito due volte. Rinomina uno dei due.</translation>
    </message>
    <message>
        <source>This arc is listed twice. Keep one, with the multiplicity that is meant.</source>
        <translation>Questo arco è elencato due volte. Tienine uno, con la molteplicità voluta.</translation>
    </message>
    <message>
        <source>The net “%1” has no place “%2”.</source>
        <translation>La rete “%1” non ha un posto “%2”.</translation>
    </message>
    <message>
        <source>The net “%1” has no transition “%2”.</source>
        <translation>La rete “%1” non ha una transizione “%2”.</translation>
    </message>
    <message>
        <source>The chain “%1” has no absorbing state, so it has no time to absorption. Name a state.</source>
        <translation>La catena “%1” non ha stati assorbenti, quindi non ha un tempo di assorbimento. Indica uno stato.</translation>
    </message>
    <message>
        <source>The net “%1” counts as up while a transition can fire.</source>
        <translation>La rete “%1” è operativa finché una transizione può scattare.</translation>
    </message>
    <message>
        <source>“%1” cannot be asked of the model “%2” in this way.</source>
        <translation>“%1” non si può chiedere in questo modo al modello “%2”.</translation>
    </message>
    <message>
        <source>“%1” needs a state, an element or a function after the model.</source>
        <translation>“%1” richiede uno stato, un elemento o una funzione dopo il modello.</translation>
    </message>
    <message>
        <source>“%1” cannot be computed for a model in which a component has the distribution “%2”.</source>
        <translation>“%1” non si può calcolare per un modello in cui un componente ha la distribuzione “%2”.</translation>
    </message>
    <message>
        <source>The chain “%1” has no “reward” section.</source>
        <translation>La catena “%1” non ha una sezione “reward”.</translation>
    </message>
    <message>
        <source>“cdf” is a distribution, but a number is needed here. Write value(t; model).</source>
        <translation>“cdf” è una distribuzione, ma qui serve un numero. Scrivi value(t; modello).</translation>
    </message>
    <message>
        <source>The rows of “eval” come after the values of “expr”.</source>
        <translation>Le righe di “eval” vengono dopo i valori di “expr”.</translation>
    </message>
    <message>
        <source>This “while” has not ended after %1 passes.</source>
        <translation>Questo “while” non è terminato dopo %1 iterazioni.</translation>
    </message>
    <message>
        <source>The file defines no model and asks for no result.</source>
        <translation>Il file non definisce modelli e non chiede risultati.</translation>
    </message>
    <message>
        <source>The file lacks its final “end”. Check that it is not cut short.</source>
        <translation>Nel file manca l&apos;“end” finale. Controlla che non sia troncato.</translation>
    </message>
    <message>
        <source>From line %1 on, the text follows the file&apos;s final “end” and is left out.</source>
        <translation>Dalla riga %1 in poi, il testo segue l&apos;“end” finale del file ed è escluso.</translation>
    </message>
    <message>
        <source>“%1” begins %2, which cannot be represented.</source>
        <translation>“%1” introduce %2, che non è rappresentabile.</translation>
    </message>
    <message>
        <source>“%1” is not a statement of SHARPE. Check it, and count the “end” lines above it.</source>
        <translation>“%1” non è un&apos;istruzione di SHARPE. Controllala, e conta le righe “end” che la precedono.</translation>
    </message>
    <message>
        <source>As in SHARPE, each mention of a “basic” or a “comp” is an independent copy. In “%1” the copies are numbered.</source>
        <translation>Come in SHARPE, ogni menzione di un “basic” o di un “comp” è una copia indipendente. In “%1” le copie sono numerate.</translation>
    </message>
    <message>
        <source>The model “%1” has no components.</source>
        <translation>Il modello “%1” non ha componenti.</translation>
    </message>
    <message>
        <source>The system of “%1” is its last gate or group. What that does not use is left out: %2.</source>
        <translation>Il sistema di “%1” è la sua ultima porta o il suo ultimo gruppo. Ciò che questo non usa è escluso: %2.</translation>
    </message>
    <message>
        <source>“%1” is not defined above this line.</source>
        <translation>“%1” non è definito prima di questa riga.</translation>
    </message>
    <message>
        <source>A line of this model begins with one of %1, and not with “%2”.</source>
        <translation>Una riga di questo modello inizia con uno tra %1, e non con “%2”.</translation>
    </message>
    <message>
        <source>With a copy for each mention, the model is too large: it has more than %1 components. Use “repeat” for an event that is one and the same throughout.</source>
        <translation>Con una copia per ogni menzione il modello è troppo grande: ha più di %1 componenti. Usa “repeat” per un evento che è sempre lo stesso.</translation>
    </message>
    <message>
        <source>The model is nested more than %1 deep.</source>
        <translation>Il modello ha più di %1 livelli di annidamento.</translation>
    </message>
    <message>
        <source>n is %1, but %2 inputs are listed. List one, or all of them.</source>
        <translation>n è %1, ma sono elencati %2 ingressi. Elencane uno, oppure tutti.</translation>
    </message>
    <message>
        <source>“transfer” takes two names.</source>
        <translation>“transfer” richiede due nomi.</translation>
    </message>
    <message>
        <source>“%1” is a gate, but “transfer” renames an event.</source>
        <translation>“%1” è una porta, ma “transfer” rinomina un evento.</translation>
    </message>
    <message>
        <source>Written out in full, the file is too large. Check for a loop that never ends, or shorten the loops.</source>
        <translation>Una volta espanso, il file è troppo grande. Cerca un ciclo che non termina, o accorcia i cicli.</translation>
    </message>
    <message>
        <source>Functions and models use one another too deeply. Check for a recursion that never ends.</source>
        <translation>Funzioni e modelli si richiamano troppo in profondità. Cerca una ricorsione che non termina.</translation>
    </message>
    <message>
        <source>“%1” takes %2 arguments, but is given %3.</source>
        <translation>“%1” richiede %2 argomenti, ma ne riceve %3.</translation>
    </message>
    <message>
        <source>There is no function “%1” with these arguments. Define it with “func” above this line.</source>
        <translation>Non esiste una funzione “%1” con questi argomenti. Definiscila con “func” prima di questa riga.</translation>
    </message>
    <message>
        <source>“%1” is asked about outside a net, where there is no marking.</source>
        <translation>“%1” è interrogato fuori da una rete, dove non c&apos;è marcatura.</translation>
    </message>
    <message>
        <source>“%1” sets the size of a model or of a sum, so it must be a bound number and not a parameter of the model.</source>
        <translation>“%1” fissa la dimensione di un modello o di una somma, quindi deve essere un numero assegnato e non un parametro del modello.</translation>
    </message>
    <message>
        <source>Loops, sums and conditions are written out for the file&apos;s values of %1. They do not follow a sweep.</source>
        <translation>Cicli, somme e condizioni sono espansi con i valori di %1 dati nel file. Non seguono le loro variazioni.</translation>
    </message>
    <message>
        <source>From %1 to %2 in steps of %3 makes more than %4 passes.</source>
        <translation>Da %1 a %2 con passo %3 si fanno più di %4 iterazioni.</translation>
    </message>
    <message>
        <source>The model “%1” depends on itself.</source>
        <translation>Il modello “%1” dipende da se stesso.</translation>
    </message>
    <message>
        <source>There is no model “%1” above this line.</source>
        <translation>Non c&apos;è un modello “%1” prima di questa riga.</translation>
    </message>
    <message>
        <source>The model “%1” of line %2 is called “%3” here.</source>
        <translation>Il modello “%1” della riga %2 qui si chiama “%3”.</translation>
    </message>
    <message>
        <source>The time in distributions that are formulas.</source>
        <translation>Il tempo nelle distribuzioni che sono formule.</translation>
    </message>
    <message>
        <source>Some components fail with a probability that is a formula of the parameter “%1”. The file&apos;s results set it; in your own, write with(%1 = t, …).</source>
        <translation>Alcuni componenti si guastano con una probabilità che è una formula del parametro “%1”. I risultati del file lo impostano; nei tuoi, scrivi with(%1 = t, …).</translation>
    </message>
    <message>
        <source>The file never binds the rewards or initial probabilities %1. They are 0.</source>
        <translation>Il file non assegna mai le ricompense o le probabilità iniziali %1. Valgono 0.</translation>
    </message>
    <message>
        <source>The file gives no value to %1. Add them to the parameters.</source>
        <translation>Il file non dà un valore a %1. Aggiungili ai parametri.</translation>
    </message>
    <message>
        <source>A later value of %1.</source>
        <translation>Un valore successivo di %1.</translation>
    </message>
    <message>
        <source>Variables and models are defined by one another more than %1 deep.</source>
        <translation>Variabili e modelli si definiscono a vicenda per più di %1 livelli.</translation>
    </message>
    <message>
        <source>“%1” has no value yet. Bind it above this line.</source>
        <translation>“%1” non ha ancora un valore. Assegnalo prima di questa riga.</translation>
    </message>
    <message>
        <source>Written out, this expression has more than %1 characters. Split it up.</source>
        <translation>Una volta espansa, questa espressione ha più di %1 caratteri. Suddividila.</translation>
    </message>
    <message>
        <source>This format holds a chain or a net. Choose one of those, or another format.</source>
        <translation>Questo formato contiene una catena o una rete. Scegline una, oppure un altro formato.</translation>
    </message>
    <message>
        <source>the list of transitions</source>
        <translation>l&apos;elenco delle transizioni</translation>
    </message>
    <message>
        <source>A net runs in continuous time, so PNML cannot hold this chain.</source>
        <translation>Una rete evolve a tempo continuo, quindi PNML non può contenere questa catena.</translation>
    </message>
    <message>
        <source>A net has one initial marking, so PNML cannot hold a chain that starts in one of several states.</source>
        <translation>Una rete ha una sola marcatura iniziale, quindi PNML non può contenere una catena che parte da uno tra più stati.</translation>
    </message>
    <message>
        <source>Guards, servers, most distributions and whatever depends on the marking have no standard form in PNML. Nines reads them back, but other tools see the net without them.</source>
        <translation>Guardie, serventi, quasi tutte le distribuzioni e ciò che dipende dalla marcatura non hanno una forma standard in PNML. Nines li rilegge, ma gli altri strumenti vedono la rete senza di essi.</translation>
    </message>
    <message>
        <source>“%1” is written as its present value.</source>
        <translation>“%1” è scritto con il suo valore attuale.</translation>
    </message>
    <message>
        <source>The measure “%1” is left out.</source>
        <translation>La misura “%1” è esclusa.</translation>
    </message>
    <message>
        <source>The chain is written as a net with a place for each state and one token.</source>
        <translation>La catena è scritta come una rete con un posto per ogni stato e un solo token.</translation>
    </message>
    <message>
        <source>This format holds only exponential times, and “%1” is not one.</source>
        <translation>Questo formato contiene solo tempi esponenziali, e “%1” non lo è.</translation>
    </message>
    <message>
        <source>This format has no way to write “%1”.</source>
        <translation>Questo formato non ha modo di scrivere “%1”.</translation>
    </message>
    <message>
        <source>PRISM has no immediate transitions, so the net is written as the chain of its tangible markings, with numbers for its parameters.</source>
        <translation>PRISM non ha transizioni immediate, quindi la rete è scritta come catena delle sue marcature tangibili, con numeri al posto dei parametri.</translation>
    </message>
    <message>
        <source>PRISM has one initial state, so the model starts in its likeliest one, “%1”.</source>
        <translation>PRISM ha un solo stato iniziale, quindi il modello parte dal più probabile, “%1”.</translation>
    </message>
    <message>
        <source>The initial tokens and the ranges of the places are written as their present values.</source>
        <translation>I token iniziali e gli intervalli dei posti sono scritti con i loro valori attuali.</translation>
    </message>
    <message>
        <source>The file uses “%1”, which not every version of SHARPE has.</source>
        <translation>Il file usa “%1”, che non tutte le versioni di SHARPE hanno.</translation>
    </message>
    <message>
        <source>SHARPE knows a state only by its transitions, and this one has none.</source>
        <translation>SHARPE conosce uno stato solo dalle sue transizioni, e questo non ne ha.</translation>
    </message>
    <message>
        <source>“%1” runs in discrete time. Its probabilities are written as rates, which keeps only its steady state.</source>
        <translation>“%1” evolve a tempo discreto. Le sue probabilità sono scritte come tassi, il che ne conserva solo il regime.</translation>
    </message>
    <message>
        <source>The net describes a component, so it must say when it is up.</source>
        <translation>La rete descrive un componente, quindi deve dire quando è operativa.</translation>
    </message>
    <message>
        <source>“%1” enters with its steady-state unavailability, so results over time differ.</source>
        <translation>“%1” entra con la sua indisponibilità a regime, quindi i risultati nel tempo sono diversi.</translation>
    </message>
    <message>
        <source>SHARPE has no standby copies. Draw this block as a chain.</source>
        <translation>SHARPE non ha copie in attesa. Disegna questo blocco come catena.</translation>
    </message>
    <message>
        <source>This format holds only exponential failures and repairs, with no tests and no failure at the start.</source>
        <translation>Questo formato contiene solo guasti e riparazioni esponenziali, senza prove periodiche né guasto iniziale.</translation>
    </message>
    <message>
        <source>SHARPE has no gates that depend on the order of failures. Write Galileo instead.</source>
        <translation>SHARPE non ha porte che dipendono dall&apos;ordine dei guasti. Scrivi in formato Galileo.</translation>
    </message>
    <message>
        <source>“%1” is written as the fault tree of its failure.</source>
        <translation>“%1” è scritto come l&apos;albero del suo guasto.</translation>
    </message>
    <message>
        <source>The project&apos;s own measures are left out.</source>
        <translation>Le misure proprie del progetto sono escluse.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>La cartella %1 non esiste.</translation>
    </message>
    <message>
        <source>That is a folder. Give the name of a file.</source>
        <translation>È una cartella. Indica il nome di un file.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save somewhere else.</source>
        <translation>Il disco è pieno. Libera dello spazio, oppure salva altrove.</translation>
    </message>
    <message>
        <source>The file or its folder is read-only. Save somewhere else.</source>
        <translation>Il file o la sua cartella è di sola lettura. Salva altrove.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Il file non esiste.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Impossibile leggere il file: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Il file supera il limite di %1 MB.</translation>
    </message>
    <message>
        <source>The file was not written. %1</source>
        <translation>Il file non è stato scritto. %1</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Il file è vuoto.</translation>
    </message>
    <message>
        <source>The file is damaged, or in none of the formats that Nines reads: %1.</source>
        <translation>Il file è danneggiato, o non è in nessuno dei formati che Nines legge: %1.</translation>
    </message>
    <message>
        <source>It cannot be read as one model together with %1. Give one file at a time.</source>
        <translation>Non si può leggere come un unico modello insieme a %1. Indica un file alla volta.</translation>
    </message>
    <message>
        <source>No file was given.</source>
        <translation>Non è stato indicato alcun file.</translation>
    </message>
    <message>
        <source>Galileo dynamic fault tree</source>
        <translation>Albero dei guasti dinamico Galileo</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and without commas.</source>
        <translation>Scrivi i numeri con il punto decimale e senza virgole.</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor declared with “param”.</source>
        <translation>“%1” non è un numero e non è dichiarato con “param”.</translation>
    </message>
    <message>
        <source>“%1” is not of the form key=value. Is a “;” missing before it?</source>
        <translation>“%1” non ha la forma chiave=valore. Manca un “;” prima?</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>“%1” è indicato due volte.</translation>
    </message>
    <message>
        <source>“%1=” is missing.</source>
        <translation>Manca “%1=”.</translation>
    </message>
    <message>
        <source>“%1=” does not go with the other attributes of this event. Remove one.</source>
        <translation>“%1=” non è compatibile con gli altri attributi di questo evento. Eliminane uno.</translation>
    </message>
    <message>
        <source>“%1” is no attribute of a basic event.</source>
        <translation>“%1” non è un attributo di un evento di base.</translation>
    </message>
    <message>
        <source>Replication (“repl” above 1) is not supported. Write each copy as an event of its own.</source>
        <translation>La replicazione (“repl” maggiore di 1) non è supportata. Scrivi ogni copia come evento a sé.</translation>
    </message>
    <message>
        <source>“%1” does not fit the number of inputs, which is %2.</source>
        <translation>“%1” non corrisponde al numero di ingressi, che è %2.</translation>
    </message>
    <message>
        <source>Inspection modules (“%1”) are not supported.</source>
        <translation>I moduli di ispezione (“%1”) non sono supportati.</translation>
    </message>
    <message>
        <source>“%1” is no kind of gate.</source>
        <translation>“%1” non è un tipo di porta.</translation>
    </message>
    <message>
        <source>An element has an empty name.</source>
        <translation>Un elemento ha il nome vuoto.</translation>
    </message>
    <message>
        <source>After “%1” must come a kind of gate, or attributes such as lambda=0.001.</source>
        <translation>Dopo “%1” deve venire un tipo di porta, o attributi come lambda=0.001.</translation>
    </message>
    <message>
        <source>The top event is not named. Add a line such as: toplevel &quot;System&quot;;</source>
        <translation>L&apos;evento di vertice non è indicato. Aggiungi una riga come: toplevel &quot;System&quot;;</translation>
    </message>
    <message>
        <source>“%1” has no output, so it cannot be the top event.</source>
        <translation>“%1” non ha un&apos;uscita, quindi non può essere l&apos;evento di vertice.</translation>
    </message>
    <message>
        <source>The parameter “%1” has no value in the file. Give it one before solving.</source>
        <translation>Il parametro “%1” non ha un valore nel file. Dagliene uno prima di risolvere.</translation>
    </message>
    <message>
        <source>Line %1: “%2” of “%3” is ignored.</source>
        <translation>Riga %1: “%2” di “%3” è ignorato.</translation>
    </message>
    <message>
        <source>After “%1” must come one name and a “;”.</source>
        <translation>Dopo “%1” devono venire un nome e un “;”.</translation>
    </message>
    <message>
        <source>The top event is already named in line %1.</source>
        <translation>L&apos;evento di vertice è già indicato alla riga %1.</translation>
    </message>
    <message>
        <source>“%1” is already defined in line %2.</source>
        <translation>“%1” è già definito alla riga %2.</translation>
    </message>
    <message>
        <source>“%1” is not defined. Define it, or see whether a “;” is missing before it.</source>
        <translation>“%1” non è definito. Definiscilo, o controlla se manca un “;” prima.</translation>
    </message>
    <message>
        <source>“%1” has no output, so it cannot be an input here.</source>
        <translation>“%1” non ha un&apos;uscita, quindi qui non può essere un ingresso.</translation>
    </message>
    <message>
        <source>“%1” has too few inputs.</source>
        <translation>“%1” ha troppo pochi ingressi.</translation>
    </message>
    <message>
        <source>“%1” is the primary of two spare gates. Give each its own.</source>
        <translation>“%1” è il primario di due porte di riserva. Dai a ciascuna il proprio.</translation>
    </message>
    <message>
        <source>The gate “%1” is among its own inputs, directly or through others.</source>
        <translation>La porta “%1” è tra i propri ingressi, direttamente o tramite altre.</translation>
    </message>
    <message>
        <source>The last statement does not end with “;”. The file may have been cut short.</source>
        <translation>L&apos;ultima istruzione non termina con “;”. Il file potrebbe essere troncato.</translation>
    </message>
    <message>
        <source>This comment never ends. Close it with “*/”.</source>
        <translation>Questo commento non termina mai. Chiudilo con “*/”.</translation>
    </message>
    <message>
        <source>A name lacks its closing quotation mark.</source>
        <translation>A un nome mancano le virgolette di chiusura.</translation>
    </message>
    <message>
        <source>Galileo has no life such as %1.</source>
        <translation>Galileo non ha una vita come %1.</translation>
    </message>
    <message>
        <source>Galileo has no periodic tests, no lives that start failed and only exponential repairs.</source>
        <translation>Galileo non ha prove periodiche né vite che partono guaste, e ha solo riparazioni esponenziali.</translation>
    </message>
    <message>
        <source>Galileo has no submodels. Put a failure rate in place of “%1”.</source>
        <translation>Galileo non ha sottomodelli. Metti un tasso di guasto al posto di “%1”.</translation>
    </message>
    <message>
        <source>“%1” is written as “%2”.</source>
        <translation>“%1” è scritto come “%2”.</translation>
    </message>
    <message>
        <source>Galileo has no negation. Save this tree as Open-PSA instead.</source>
        <translation>Galileo non ha la negazione. Salva questo albero come Open-PSA.</translation>
    </message>
    <message>
        <source>Galileo has no switch-over that can fail.</source>
        <translation>Galileo non ha una commutazione che possa fallire.</translation>
    </message>
    <message>
        <source>A standby block became spare gates, which go back to a primary once it is repaired.</source>
        <translation>Un blocco con copie in attesa è diventato porte di riserva, che tornano al primario appena è riparato.</translation>
    </message>
    <message>
        <source>Only a fault tree or a block diagram can be written as Galileo.</source>
        <translation>Solo un albero dei guasti o un diagramma a blocchi si può scrivere come Galileo.</translation>
    </message>
    <message>
        <source>Parameters are written as their present values.</source>
        <translation>I parametri sono scritti con i loro valori attuali.</translation>
    </message>
    <message>
        <source>Open-PSA fault tree</source>
        <translation>Albero dei guasti Open-PSA</translation>
    </message>
    <message>
        <source>The role “%1” is neither public nor private.</source>
        <translation>Il ruolo “%1” non è né public né private.</translation>
    </message>
    <message>
        <source>“%1” selects nothing that Nines can find. Use a plain path, such as xpointer(/opsa-mef/*).</source>
        <translation>“%1” non seleziona nulla che Nines sappia trovare. Usa un percorso semplice, come xpointer(/opsa-mef/*).</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs the attribute “%2”.</source>
        <translation>&lt;%1&gt; richiede l&apos;attributo “%2”.</translation>
    </message>
    <message>
        <source>“%1” is defined already, in %2. Remove or rename one of them.</source>
        <translation>“%1” è già definito, in %2. Elimina o rinomina uno dei due.</translation>
    </message>
    <message>
        <source>The members of a common-cause group must be basic events.</source>
        <translation>I membri di un gruppo di causa comune devono essere eventi di base.</translation>
    </message>
    <message>
        <source>Substitutions (&lt;define-substitution&gt;) are not supported, and they would change the results. Write the rule into the gates, or remove it.</source>
        <translation>Le sostituzioni (&lt;define-substitution&gt;) non sono supportate, e cambierebbero i risultati. Scrivi la regola nelle porte, oppure eliminala.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not a definition of the Open-PSA format. Correct or remove it.</source>
        <translation>&lt;%1&gt; non è una definizione del formato Open-PSA. Correggila o eliminala.</translation>
    </message>
    <message>
        <source>“%1” is not a local file, and Nines fetches nothing. Save a copy beside this file, and include that.</source>
        <translation>“%1” non è un file locale, e Nines non scarica nulla. Salvane una copia accanto a questo file e includi quella.</translation>
    </message>
    <message>
        <source>The included file “%1” does not exist. Put it beside this one, or correct its name.</source>
        <translation>Il file incluso “%1” non esiste. Mettilo accanto a questo, o correggine il nome.</translation>
    </message>
    <message>
        <source>“%1” includes itself. Remove this include.</source>
        <translation>“%1” include se stesso. Elimina questa inclusione.</translation>
    </message>
    <message>
        <source>The includes go more than 20 deep, or come to more than 10000 files or 512 MB.</source>
        <translation>Le inclusioni superano i 20 livelli, i 10000 file o i 512 MB.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must hold exactly one expression.</source>
        <translation>&lt;%1&gt; deve contenere esattamente un&apos;espressione.</translation>
    </message>
    <message>
        <source>“%1” is neither true nor false.</source>
        <translation>“%1” non è né true né false.</translation>
    </message>
    <message>
        <source>The parameter “%1” is not defined. If another file defines it, open both together.</source>
        <translation>Il parametro “%1” non è definito. Se lo definisce un altro file, aprili insieme.</translation>
    </message>
    <message>
        <source>&lt;switch&gt; needs its cases and then a default value.</source>
        <translation>&lt;switch&gt; richiede i suoi casi e poi un valore predefinito.</translation>
    </message>
    <message>
        <source>Each &lt;case&gt; needs a condition and a value.</source>
        <translation>Ogni &lt;case&gt; richiede una condizione e un valore.</translation>
    </message>
    <message>
        <source>&lt;histogram&gt; needs its lower bound and then its bins.</source>
        <translation>&lt;histogram&gt; richiede il limite inferiore e poi le sue classi.</translation>
    </message>
    <message>
        <source>Each &lt;bin&gt; needs an upper bound and a weight.</source>
        <translation>Ogni &lt;bin&gt; richiede un limite superiore e un peso.</translation>
    </message>
    <message>
        <source>The expression &lt;%1&gt; is not supported. Put its value in its place.</source>
        <translation>L&apos;espressione &lt;%1&gt; non è supportata. Metti al suo posto il suo valore.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; with %2 arguments is not supported here. Correct it, or put its value in its place.</source>
        <translation>&lt;%1&gt; con %2 argomenti qui non è supportato. Correggilo, o metti al suo posto il suo valore.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it with a decimal point, as in 1.5e-3.</source>
        <translation>“%1” non è un numero. Scrivilo con il punto decimale, come in 1.5e-3.</translation>
    </message>
    <message>
        <source>The expression is too long. Move parts of it into parameters.</source>
        <translation>L&apos;espressione è troppo lunga. Spostane delle parti nei parametri.</translation>
    </message>
    <message>
        <source>The probability %1 is not between 0 and 1.</source>
        <translation>La probabilità %1 non è tra 0 e 1.</translation>
    </message>
    <message>
        <source>The time at which the top event is evaluated.</source>
        <translation>Il tempo al quale si valuta l&apos;evento di vertice.</translation>
    </message>
    <message>
        <source>The gate “%1” must hold exactly one formula.</source>
        <translation>La porta “%1” deve contenere esattamente una formula.</translation>
    </message>
    <message>
        <source>A common-cause group needs a &lt;distribution&gt;.</source>
        <translation>Un gruppo di causa comune richiede una &lt;distribution&gt;.</translation>
    </message>
    <message>
        <source>The common-cause model “%1” is none of beta-factor, MGL, alpha-factor and phi-factor.</source>
        <translation>Il modello di causa comune “%1” non è tra beta-factor, MGL, alpha-factor e phi-factor.</translation>
    </message>
    <message>
        <source>The level of this factor is repeated, or does not suit the model and its %1 members.</source>
        <translation>Il livello di questo fattore è ripetuto, o non si addice al modello e ai suoi %1 membri.</translation>
    </message>
    <message>
        <source>A factor of the common-cause group “%1” is missing.</source>
        <translation>Manca un fattore del gruppo di causa comune “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not defined. If another file defines it, open both together.</source>
        <translation>“%1” non è definito. Se lo definisce un altro file, aprili insieme.</translation>
    </message>
    <message>
        <source>“%1” is used as &lt;%2&gt; but defined as &lt;%3&gt;. Make the two agree.</source>
        <translation>“%1” è usato come &lt;%2&gt; ma definito come &lt;%3&gt;. Rendili coerenti.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number from 0 to %2, the number of arguments.</source>
        <translation>“%1” deve essere un numero intero da 0 a %2, il numero di argomenti.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not a formula of the Open-PSA format.</source>
        <translation>&lt;%1&gt; non è una formula del formato Open-PSA.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot have %2 arguments.</source>
        <translation>&lt;%1&gt; non può avere %2 argomenti.</translation>
    </message>
    <message>
        <source>The file holds event trees, which are not supported, and no fault tree.</source>
        <translation>Il file contiene alberi degli eventi, che non sono supportati, e nessun albero dei guasti.</translation>
    </message>
    <message>
        <source>The file defines no gate. If it holds the data of a tree, open both files together.</source>
        <translation>Il file non definisce porte. Se contiene i dati di un albero, apri i due file insieme.</translation>
    </message>
    <message>
        <source>Only the fault trees were read. Not supported, and left out: %1.</source>
        <translation>Sono stati letti solo gli alberi dei guasti. Non supportati, ed esclusi: %1.</translation>
    </message>
    <message>
        <source>These basic events have no probability: %1. If another file gives them, open both together.</source>
        <translation>Questi eventi di base non hanno una probabilità: %1. Se la dà un altro file, aprili insieme.</translation>
    </message>
    <message>
        <source>No gate uses these events, so they were left out: %1.</source>
        <translation>Nessuna porta usa questi eventi, che quindi sono stati esclusi: %1.</translation>
    </message>
    <message>
        <source>These events are probabilities at mission_time, and follow that parameter but not the time of a measure: %1.</source>
        <translation>Questi eventi sono probabilità a mission_time, e seguono quel parametro ma non il tempo di una misura: %1.</translation>
    </message>
    <message>
        <source>These parameters are marked as years or FIT, and were taken as they stand, without conversion to hours: %1.</source>
        <translation>Questi parametri sono indicati in anni o FIT, e sono stati presi così come sono, senza conversione in ore: %1.</translation>
    </message>
    <message>
        <source>Random deviates were taken at their means.</source>
        <translation>Le variabili aleatorie sono state prese al loro valore medio.</translation>
    </message>
    <message>
        <source>Open-PSA has no dynamic gates. Write this tree as Galileo (.dft).</source>
        <translation>Open-PSA non ha porte dinamiche. Scrivi questo albero come Galileo (.dft).</translation>
    </message>
    <message>
        <source>“%1” shares out a failure rate, and Open-PSA shares out the probability. They agree only while that is small.</source>
        <translation>“%1” ripartisce un tasso di guasto, mentre Open-PSA ripartisce la probabilità. Concordano solo finché questa è piccola.</translation>
    </message>
    <message>
        <source>Open-PSA has no law for these events, so they were written as their probability at the mission time: %1.</source>
        <translation>Open-PSA non ha una legge per questi eventi, che quindi sono stati scritti con la loro probabilità al tempo di missione: %1.</translation>
    </message>
    <message>
        <source>These were written as their values: %1.</source>
        <translation>Questi sono stati scritti con i loro valori: %1.</translation>
    </message>
    <message>
        <source>These names were changed to suit the format: %1.</source>
        <translation>Questi nomi sono stati adattati al formato: %1.</translation>
    </message>
    <message>
        <source>The format does not hold the mission time. Give the other tool %1.</source>
        <translation>Il formato non contiene il tempo di missione. Indica %1 all&apos;altro strumento.</translation>
    </message>
    <message>
        <source>Open-PSA holds only fault trees and block diagrams.</source>
        <translation>Open-PSA contiene solo alberi dei guasti e diagrammi a blocchi.</translation>
    </message>
    <message>
        <source>An object in braces is expected here.</source>
        <translation>Qui è atteso un oggetto tra parentesi graffe.</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>“%1” deve essere %2.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>un testo</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Manca “%1”.</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un numero intero</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>un elenco</translation>
    </message>
    <message>
        <source>a point, as in [120, 40]</source>
        <translation>un punto, come [120, 40]</translation>
    </message>
    <message>
        <source>a list of [name, expression] pairs</source>
        <translation>un elenco di coppie [nome, espressione]</translation>
    </message>
    <message>
        <source>“%1” is “%2”, but it must be one of: %3.</source>
        <translation>“%1” è “%2”, ma deve essere uno tra: %3.</translation>
    </message>
    <message>
        <source>“%1” has no meaning here.</source>
        <translation>“%1” qui non ha significato.</translation>
    </message>
    <message>
        <source>The file is damaged: %1. Mend it there, or open another copy.</source>
        <translation>Il file è danneggiato: %1. Correggilo in quel punto, o apri un&apos;altra copia.</translation>
    </message>
    <message>
        <source>The id %1 is used twice, or is not positive.</source>
        <translation>L&apos;id %1 è usato due volte, o non è positivo.</translation>
    </message>
    <message>
        <source>“%1” is “%2”, which is no node of this model.</source>
        <translation>“%1” è “%2”, che non è un nodo di questo modello.</translation>
    </message>
    <message>
        <source>There is no notation “%1”.</source>
        <translation>La notazione “%1” non esiste.</translation>
    </message>
    <message>
        <source>Value %1 is not a number.</source>
        <translation>Il valore %1 non è un numero.</translation>
    </message>
    <message>
        <source>Its columns differ in length.</source>
        <translation>Le sue colonne hanno lunghezze diverse.</translation>
    </message>
    <message>
        <source>The name “%1” is taken. Choose another.</source>
        <translation>Il nome “%1” è già in uso. Scegline un altro.</translation>
    </message>
    <message>
        <source>This is not a Nines project: it lacks &quot;format&quot;: &quot;nines&quot;.</source>
        <translation>Questo non è un progetto Nines: manca &quot;format&quot;: &quot;nines&quot;.</translation>
    </message>
    <message>
        <source>It was saved by a newer Nines, in format version %1. This one reads up to version %2: update Nines to open it.</source>
        <translation>È stato salvato da un Nines più recente, nella versione %1 del formato. Questo legge fino alla versione %2: aggiorna Nines per aprirlo.</translation>
    </message>
    <message>
        <source>The data are damaged: this is not a row of %1 numbers.</source>
        <translation>I dati sono danneggiati: questa non è una riga di %1 numeri.</translation>
    </message>
    <message>
        <source>The project is damaged: %1 is missing from it.</source>
        <translation>Il progetto è danneggiato: manca %1.</translation>
    </message>
    <message>
        <source>Nines project</source>
        <translation>Progetto Nines</translation>
    </message>
    <message>
        <source>Nines project as text</source>
        <translation>Progetto Nines in formato testo</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Gli elementi hanno più di %1 livelli di annidamento.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. Copy or save it again.</source>
        <translation>Il file termina a metà del suo XML. Copialo o salvalo di nuovo.</translation>
    </message>
    <message>
        <source>The XML is damaged: %1</source>
        <translation>L&apos;XML è danneggiato: %1</translation>
    </message>
    <message>
        <source>Graphviz could not run its “%1” layout. Check that its plugins are installed.</source>
        <translation>Graphviz non ha potuto eseguire la disposizione “%1”. Controlla che i suoi plugin siano installati.</translation>
    </message>
    <message>
        <source>Building the decision diagram</source>
        <translation>Costruzione del diagramma di decisione</translation>
    </message>
    <message>
        <source>the importance of the components</source>
        <translation>l&apos;importanza dei componenti</translation>
    </message>
    <message>
        <source>Generating the joint chain: %1 states</source>
        <translation>Generazione della catena congiunta: %1 stati</translation>
    </message>
    <message>
        <source>The joint Markov chain of the components has more than %1 states.</source>
        <translation>La catena di Markov congiunta dei componenti ha più di %1 stati.</translation>
    </message>
    <message>
        <source>A dependency undoes its own trigger through a negation, so the tree never settles. Take the victim out from under the trigger.</source>
        <translation>Una dipendenza annulla il proprio innesco tramite una negazione, quindi l&apos;albero non si assesta mai. Togli l&apos;evento colpito da sotto l&apos;innesco.</translation>
    </message>
    <message>
        <source>A priority AND gate has too many inputs for a Markov chain.</source>
        <translation>Una porta AND prioritaria ha troppi ingressi per una catena di Markov.</translation>
    </message>
    <message>
        <source>Finding the minimal sets</source>
        <translation>Ricerca degli insiemi minimi</translation>
    </message>
    <message>
        <source>the minimal sets</source>
        <translation>gli insiemi minimi</translation>
    </message>
    <message>
        <source>the list of sets</source>
        <translation>l&apos;elenco degli insiemi</translation>
    </message>
    <message>
        <source>The chain has more than four billion transitions. Simulate the model instead.</source>
        <translation>La catena ha più di quattro miliardi di transizioni. Simula il modello.</translation>
    </message>
    <message>
        <source>the chain&apos;s transitions</source>
        <translation>le transizioni della catena</translation>
    </message>
    <message>
        <source>The chain may never be absorbed, and the reward has no total. Give a time.</source>
        <translation>La catena può non essere mai assorbita, e la ricompensa non ha un totale. Indica un tempo.</translation>
    </message>
    <message>
        <source>The chain may never be absorbed, so the reward grows without end.</source>
        <translation>La catena può non essere mai assorbita, quindi la ricompensa cresce senza fine.</translation>
    </message>
    <message>
        <source>There is no rate at time %1, because it is as good as certain to be over by then. Ask about an earlier time.</source>
        <translation>Non c&apos;è un tasso al tempo %1, perché a quel punto è quasi certamente tutto finito. Chiedi un tempo precedente.</translation>
    </message>
    <message>
        <source>absorbing states</source>
        <translation>stati assorbenti</translation>
    </message>
    <message>
        <source>the steady state</source>
        <translation>il regime</translation>
    </message>
    <message>
        <source>Reducing the chain: %1 states left</source>
        <translation>Riduzione della catena: restano %1 stati</translation>
    </message>
    <message>
        <source>state reduction (GTH)</source>
        <translation>riduzione degli stati (GTH)</translation>
    </message>
    <message>
        <source>the steady state of %1 states</source>
        <translation>il regime di %1 stati</translation>
    </message>
    <message>
        <source>Solving %1 states: step %2, error about %3</source>
        <translation>Soluzione di %1 stati: passo %2, errore circa %3</translation>
    </message>
    <message>
        <source>Gauss-Seidel with aggregation</source>
        <translation>Gauss-Seidel con aggregazione</translation>
    </message>
    <message>
        <source>Gauss-Seidel with Anderson acceleration</source>
        <translation>Gauss-Seidel con accelerazione di Anderson</translation>
    </message>
    <message>
        <source>The chain can end in %1 separate sets of states, so the long run depends on where it starts.</source>
        <translation>La catena può finire in %1 insiemi di stati separati, quindi il lungo periodo dipende da dove parte.</translation>
    </message>
    <message>
        <source>The time to absorption is too long to be held in a number.</source>
        <translation>Il tempo di assorbimento è troppo lungo per stare in un numero.</translation>
    </message>
    <message>
        <source>The solution of %1 states did not converge to a relative error of %2, and the chain is too large for state reduction. Make the model smaller, or simulate it.</source>
        <translation>La soluzione di %1 stati non è arrivata a un errore relativo di %2, e la catena è troppo grande per la riduzione degli stati. Riduci il modello, oppure simulalo.</translation>
    </message>
    <message>
        <source>scaling and squaring</source>
        <translation>scalatura ed elevamento al quadrato</translation>
    </message>
    <message>
        <source>Solving %1 states over time</source>
        <translation>Soluzione nel tempo di %1 stati</translation>
    </message>
    <message>
        <source>The chain of %1 states is too stiff to be solved at time %2: it would take %3 steps, and it has not settled. Ask about an earlier time or the steady state, or simulate the model.</source>
        <translation>La catena di %1 stati è troppo rigida per essere risolta al tempo %2: servirebbero %3 passi, e non si è assestata. Chiedi un tempo precedente o il regime, oppure simula il modello.</translation>
    </message>
    <message>
        <source>the solution of %1 states over time</source>
        <translation>la soluzione nel tempo di %1 stati</translation>
    </message>
    <message>
        <source>step by step</source>
        <translation>passo per passo</translation>
    </message>
    <message>
        <source>uniformization</source>
        <translation>uniformizzazione</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nome non può essere vuoto.</translation>
    </message>
    <message>
        <source>This notation has no element “%1”.</source>
        <translation>Questa notazione non ha l&apos;elemento “%1”.</translation>
    </message>
    <message>
        <source>“top” always means the main model. Choose another name.</source>
        <translation>“top” indica sempre il modello principale. Scegli un altro nome.</translation>
    </message>
    <message>
        <source>be a number</source>
        <translation>essere un numero</translation>
    </message>
    <message>
        <source>not be negative</source>
        <translation>essere non negativo</translation>
    </message>
    <message>
        <source>be a finite number</source>
        <translation>essere un numero finito</translation>
    </message>
    <message>
        <source>be positive and finite</source>
        <translation>essere positivo e finito</translation>
    </message>
    <message>
        <source>lie between 0 and 1</source>
        <translation>essere tra 0 e 1</translation>
    </message>
    <message>
        <source>be a whole number, 0 or more</source>
        <translation>essere un numero intero, 0 o più</translation>
    </message>
    <message>
        <source>be a whole number, 1 or more</source>
        <translation>essere un numero intero, 1 o più</translation>
    </message>
    <message>
        <source>The value is %1, but it must %2.</source>
        <translation>Il valore è %1, ma deve %2.</translation>
    </message>
    <message>
        <source>model “%1”</source>
        <translation>modello “%1”</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 da %2 a %3</translation>
    </message>
    <message>
        <source>There is no model “%1”.</source>
        <translation>Il modello “%1” non esiste.</translation>
    </message>
    <message>
        <source>There is no parameter “%1”.</source>
        <translation>Il parametro “%1” non esiste.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondi</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuti</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Ore</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Giorni</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Anni</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autore</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Unità di tempo</translation>
    </message>
    <message>
        <source>The unit of every time and rate that is written without one.</source>
        <translation>L&apos;unità di ogni tempo e tasso scritto senza indicarla.</translation>
    </message>
    <message>
        <source>Main model</source>
        <translation>Modello principale</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” have an element “%3”. Say which, as in %4.</source>
        <translation>Sia “%1” sia “%2” hanno un elemento “%3”. Indica quale, come in %4.</translation>
    </message>
    <message>
        <source>There is no model, gate or block “%1”.</source>
        <translation>Non esiste un modello, una porta o un blocco “%1”.</translation>
    </message>
    <message>
        <source>A block diagram has one source and one sink. Delete this one.</source>
        <translation>Un diagramma a blocchi ha un solo inizio e una sola fine. Elimina questo elemento.</translation>
    </message>
    <message>
        <source>Choose the block that it stands for.</source>
        <translation>Scegli il blocco che rappresenta.</translation>
    </message>
    <message>
        <source>There is no block “%1”.</source>
        <translation>Il blocco “%1” non esiste.</translation>
    </message>
    <message>
        <source>The diagram has no source. Add one, and wire it to the first blocks.</source>
        <translation>Il diagramma non ha un inizio. Aggiungilo e collegalo ai primi blocchi.</translation>
    </message>
    <message>
        <source>The diagram has no sink. Add one, and wire the last blocks to it.</source>
        <translation>Il diagramma non ha una fine. Aggiungila e collegavi gli ultimi blocchi.</translation>
    </message>
    <message>
        <source>A wire joins two blocks, junctions or ends.</source>
        <translation>Un collegamento unisce due blocchi, giunzioni o estremi.</translation>
    </message>
    <message>
        <source>It is not connected to the sink. Draw a wire from it, or delete it.</source>
        <translation>Non è collegato alla fine. Traccia un collegamento in uscita, oppure eliminalo.</translation>
    </message>
    <message>
        <source>It is not connected to the source. Draw a wire to it, or delete it.</source>
        <translation>Non è collegato all&apos;inizio. Traccia un collegamento in ingresso, oppure eliminalo.</translation>
    </message>
    <message>
        <source>It is not connected to the source or the sink. Wire it in, or delete it.</source>
        <translation>Non è collegato né all&apos;inizio né alla fine. Collegalo, oppure eliminalo.</translation>
    </message>
    <message>
        <source>No wire leads from the source to the sink. Join them through blocks.</source>
        <translation>Nessun collegamento porta dall&apos;inizio alla fine. Uniscili attraverso dei blocchi.</translation>
    </message>
    <message>
        <source>It needs %1 working branches but only %2 lead into it. Add wires, or need fewer.</source>
        <translation>Richiede %1 rami funzionanti ma ne entrano solo %2. Aggiungi collegamenti, o richiedine meno.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Blocco</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Giunzione</translation>
    </message>
    <message>
        <source>Mirrored block</source>
        <translation>Blocco ripetuto</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>Common-cause group</source>
        <translation>Gruppo di causa comune</translation>
    </message>
    <message>
        <source>Block diagram</source>
        <translation>Diagramma a blocchi</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Collegamento</translation>
    </message>
    <message>
        <source>These are wired already.</source>
        <translation>Sono già collegati.</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necessarie</translation>
    </message>
    <message>
        <source>How many must work.</source>
        <translation>Quante devono funzionare.</translation>
    </message>
    <message>
        <source>Cost per copy</source>
        <translation>Costo per copia</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Attiva</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>In attesa</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Ridondanza</translation>
    </message>
    <message>
        <source>Ageing on standby</source>
        <translation>Usura in attesa</translation>
    </message>
    <message>
        <source>How fast a waiting copy ages: 0 is cold, 1 is hot.</source>
        <translation>Quanto in fretta invecchia una copia in attesa: 0 è fredda, 1 è calda.</translation>
    </message>
    <message>
        <source>Switch-over succeeds</source>
        <translation>Successo della commutazione</translation>
    </message>
    <message>
        <source>It is always up or always down, so there is nothing to draw.</source>
        <translation>È sempre operativo o sempre guasto, quindi non c&apos;è nulla da disegnare.</translation>
    </message>
    <message>
        <source>The new model is drawn for the present values of %1, and does not follow them.</source>
        <translation>Il nuovo modello è disegnato per i valori attuali di %1, e non li segue.</translation>
    </message>
    <message>
        <source>A tree draws every copy, and this block has more than 200.</source>
        <translation>Un albero disegna ogni copia, e questo blocco ne ha più di 200.</translation>
    </message>
    <message>
        <source>A spare gate has one running input and a perfect switch, so this standby block has no equivalent.</source>
        <translation>Una porta di riserva ha un solo ingresso in funzione e una commutazione perfetta, quindi questo blocco non ha un equivalente.</translation>
    </message>
    <message>
        <source>Its block diagram would have more than 2000 blocks. Convert a smaller tree.</source>
        <translation>Il suo diagramma avrebbe più di 2000 blocchi. Converti un albero più piccolo.</translation>
    </message>
    <message>
        <source>A block diagram cannot show negation or the order of failures, so only a tree of AND, OR and voting gates can be converted.</source>
        <translation>Un diagramma a blocchi non può mostrare la negazione né l&apos;ordine dei guasti, quindi si può convertire solo un albero di porte AND, OR e a votazione.</translation>
    </message>
    <message>
        <source>Markov chain</source>
        <translation>Catena di Markov</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Catena</translation>
    </message>
    <message>
        <source>A transition joins two states.</source>
        <translation>Una transizione unisce due stati.</translation>
    </message>
    <message>
        <source>A state needs no transition to itself.</source>
        <translation>Uno stato non ha bisogno di una transizione verso se stesso.</translation>
    </message>
    <message>
        <source>These states are joined already. Add to the rate instead.</source>
        <translation>Questi stati sono già uniti. Aumenta piuttosto il tasso.</translation>
    </message>
    <message>
        <source>The chain has no states yet. Add one.</source>
        <translation>La catena non ha ancora stati. Aggiungine uno.</translation>
    </message>
    <message>
        <source>No transition leads to or from this state.</source>
        <translation>Nessuna transizione entra o esce da questo stato.</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>Discrete</source>
        <translation>Discreto</translation>
    </message>
    <message>
        <source>In discrete time an arc carries a probability per step, and a state keeps what its arcs leave over.</source>
        <translation>A tempo discreto un arco porta una probabilità per passo, e uno stato trattiene ciò che i suoi archi lasciano.</translation>
    </message>
    <message>
        <source>Initial probability</source>
        <translation>Probabilità iniziale</translation>
    </message>
    <message>
        <source>If no state has one, the chain starts in its first state.</source>
        <translation>Se nessuno stato ne ha una, la catena parte dal primo stato.</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Ricompense</translation>
    </message>
    <message>
        <source>Earned per time unit in this state. A reward that is not listed is 0.</source>
        <translation>Maturate per unità di tempo in questo stato. Una ricompensa non elencata vale 0.</translation>
    </message>
    <message>
        <source>The chain “%1” has no state or reward “%2”.</source>
        <translation>La catena “%1” non ha uno stato o una ricompensa “%2”.</translation>
    </message>
    <message>
        <source>steady-state probability</source>
        <translation>probabilità a regime</translation>
    </message>
    <message>
        <source>The probabilities of leaving this state add up to %1, but in discrete time they must not pass 1.</source>
        <translation>Le probabilità di lasciare questo stato sommano a %1, ma a tempo discreto non devono superare 1.</translation>
    </message>
    <message>
        <source>The initial probabilities add up to %1, but they must add up to 1.</source>
        <translation>Le probabilità iniziali sommano a %1, ma devono sommare a 1.</translation>
    </message>
    <message>
        <source>This model has no named states or rewards.</source>
        <translation>Questo modello non ha stati o ricompense con un nome.</translation>
    </message>
    <message>
        <source>This model has no named transitions.</source>
        <translation>Questo modello non ha transizioni con un nome.</translation>
    </message>
    <message>
        <source>“%1” is %2 in the state %3, but it must be a finite number in every state.</source>
        <translation>“%1” vale %2 nello stato %3, ma deve essere un numero finito in ogni stato.</translation>
    </message>
    <message>
        <source>The system is never down, so there is no outage to measure.</source>
        <translation>Il sistema non è mai guasto, quindi non c&apos;è un fermo da misurare.</translation>
    </message>
    <message>
        <source>“%1” is never entered, so there is no stay to measure.</source>
        <translation>In “%1” non si entra mai, quindi non c&apos;è un soggiorno da misurare.</translation>
    </message>
    <message>
        <source>This measure is for fault trees and block diagrams, not for chains and nets.</source>
        <translation>Questa misura è per alberi dei guasti e diagrammi a blocchi, non per catene e reti.</translation>
    </message>
    <message>
        <source>Only a whole chain or net can be measured. Name the model first, as in probability(model, state).</source>
        <translation>Si può misurare solo una catena o una rete intera. Indica prima il modello, come in probability(modello, stato).</translation>
    </message>
    <message>
        <source>The result may be off by %1, which misses the target of %2 of its size.</source>
        <translation>Il risultato può essere errato di %1, oltre l&apos;obiettivo di %2 della sua grandezza.</translation>
    </message>
    <message>
        <source>Its victims lead back to its own trigger, so no repair could ever end the failure. Break the loop, or use a common-cause group.</source>
        <translation>Gli eventi colpiti riportano al suo stesso innesco, quindi nessuna riparazione potrebbe porre fine al guasto. Spezza il ciclo, o usa un gruppo di causa comune.</translation>
    </message>
    <message>
        <source>More than %1 copies cannot be followed one by one.</source>
        <translation>Più di %1 copie non si possono seguire una per una.</translation>
    </message>
    <message>
        <source>A chain in discrete time cannot be joined with other components.</source>
        <translation>Una catena a tempo discreto non si può unire ad altri componenti.</translation>
    </message>
    <message>
        <source>joint Markov chain, %1</source>
        <translation>catena di Markov congiunta, %1</translation>
    </message>
    <message>
        <source>The result may depend on the order in which a dependency&apos;s victims fail, or in which gates claim a spare. They go in the order in which they are listed.</source>
        <translation>Il risultato può dipendere dall&apos;ordine in cui si guastano gli eventi colpiti da una dipendenza, o in cui le porte prendono una riserva. Vale l&apos;ordine in cui sono elencati.</translation>
    </message>
    <message>
        <source>Only chains and nets have states, rewards and transitions to measure.</source>
        <translation>Solo catene e reti hanno stati, ricompense e transizioni da misurare.</translation>
    </message>
    <message>
        <source>A submodel under a sequence or a mutual exclusion cannot be simulated. Give the event a failure time of its own.</source>
        <translation>Un sottomodello sotto una sequenza o una mutua esclusione non si può simulare. Dai all&apos;evento un proprio tempo di guasto.</translation>
    </message>
    <message>
        <source>The test intervals have no common cycle to average over. Ask for the mean over a stated time, as in interval_availability(top, 10 y).</source>
        <translation>Gli intervalli di prova non hanno un ciclo comune su cui mediare. Chiedi la media su un tempo dato, come in interval_availability(top, 10 y).</translation>
    </message>
    <message>
        <source>quadrature</source>
        <translation>quadratura</translation>
    </message>
    <message>
        <source>With periodic tests there is no steady state, so this is the long-run mean.</source>
        <translation>Con le prove periodiche non c&apos;è regime, quindi questa è la media di lungo periodo.</translation>
    </message>
    <message>
        <source>“%1” is never repaired, so in the long run it is failed. Give a time, as in unavailability(top, 1000), or give it a repair.</source>
        <translation>“%1” non viene mai riparato, quindi alla lunga è guasto. Indica un tempo, come in unavailability(top, 1000), o dagli una riparazione.</translation>
    </message>
    <message>
        <source>A block can have at most 1e9 copies.</source>
        <translation>Un blocco può avere al più 1e9 copie.</translation>
    </message>
    <message>
        <source>It needs %1 working copies but has only %2. Add copies, or need fewer.</source>
        <translation>Richiede %1 copie funzionanti ma ne ha solo %2. Aggiungi copie, o richiedine meno.</translation>
    </message>
    <message>
        <source>A member of a common-cause group can have at most 1000 copies.</source>
        <translation>Un membro di un gruppo di causa comune può avere al più 1000 copie.</translation>
    </message>
    <message>
        <source>A common cause needs at least two members, or a block with two copies.</source>
        <translation>Una causa comune richiede almeno due membri, o un blocco con due copie.</translation>
    </message>
    <message>
        <source>The beta-factor scheme takes exactly one factor.</source>
        <translation>Lo schema a fattore beta richiede esattamente un fattore.</translation>
    </message>
    <message>
        <source>The factors reach to %1 members failing together, but there are only %2. Remove the last.</source>
        <translation>I fattori arrivano a %1 membri guasti insieme, ma ce ne sono solo %2. Elimina l&apos;ultimo.</translation>
    </message>
    <message>
        <source>The members have more than 100000 combinations. Give fewer factors, or use a beta factor.</source>
        <translation>I membri hanno più di 100000 combinazioni. Indica meno fattori, o usa un fattore beta.</translation>
    </message>
    <message>
        <source>At least one alpha factor must be positive.</source>
        <translation>Almeno un fattore alfa deve essere positivo.</translation>
    </message>
    <message>
        <source>Phi factors must add up to 1.</source>
        <translation>I fattori phi devono sommare a 1.</translation>
    </message>
    <message>
        <source>A common cause takes a share of the failure rate, so the members need an exponential or a Weibull life.</source>
        <translation>Una causa comune prende una quota del tasso di guasto, quindi i membri devono avere una vita esponenziale o di Weibull.</translation>
    </message>
    <message>
        <source>There is no event or block “%1”.</source>
        <translation>Non esiste un evento o un blocco “%1”.</translation>
    </message>
    <message>
        <source>“%1” cannot be a member: only a basic event or an active block with a probability or a life of its own can.</source>
        <translation>“%1” non può essere un membro: può esserlo solo un evento di base o un blocco attivo con una propria probabilità o vita.</translation>
    </message>
    <message>
        <source>“%1” is in a common-cause group already. Keep it in one.</source>
        <translation>“%1” è già in un gruppo di causa comune. Tienilo in uno solo.</translation>
    </message>
    <message>
        <source>“%1” and “%2” must be given the same failure and repair.</source>
        <translation>“%1” e “%2” devono avere lo stesso guasto e la stessa riparazione.</translation>
    </message>
    <message>
        <source>Fixed probability</source>
        <translation>Probabilità fissa</translation>
    </message>
    <message>
        <source>Failure and repair</source>
        <translation>Guasto e riparazione</translation>
    </message>
    <message>
        <source>Another model</source>
        <translation>Un altro modello</translation>
    </message>
    <message>
        <source>Described by</source>
        <translation>Descritto da</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>Probabilità di guasto</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Riparazione</translation>
    </message>
    <message>
        <source>Leave it empty if it is never repaired.</source>
        <translation>Lascia vuoto se non viene mai riparato.</translation>
    </message>
    <message>
        <source>Failed at the start</source>
        <translation>Guasto all&apos;inizio</translation>
    </message>
    <message>
        <source>The probability that it is failed at time 0.</source>
        <translation>La probabilità che sia guasto al tempo 0.</translation>
    </message>
    <message>
        <source>Test interval</source>
        <translation>Intervallo di prova</translation>
    </message>
    <message>
        <source>With periodic tests, a failure stays hidden until the next test.</source>
        <translation>Con le prove periodiche, un guasto resta nascosto fino alla prova successiva.</translation>
    </message>
    <message>
        <source>First test</source>
        <translation>Prima prova</translation>
    </message>
    <message>
        <source>Leave it empty for one interval.</source>
        <translation>Lascia vuoto per un intervallo.</translation>
    </message>
    <message>
        <source>Dormancy</source>
        <translation>Dormienza</translation>
    </message>
    <message>
        <source>How fast it ages while it waits as a spare: 0 is cold, 1 is hot.</source>
        <translation>Quanto in fretta invecchia mentre attende come riserva: 0 è fredda, 1 è calda.</translation>
    </message>
    <message>
        <source>Parameter overrides</source>
        <translation>Parametri ridefiniti</translation>
    </message>
    <message>
        <source>Same as</source>
        <translation>Uguale a</translation>
    </message>
    <message>
        <source>Beta factor</source>
        <translation>Fattore beta</translation>
    </message>
    <message>
        <source>Multiple Greek letter</source>
        <translation>Lettere greche multiple</translation>
    </message>
    <message>
        <source>Alpha factor</source>
        <translation>Fattore alfa</translation>
    </message>
    <message>
        <source>Phi factor</source>
        <translation>Fattore phi</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membri</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Fattori</translation>
    </message>
    <message>
        <source>One a line: β; or β, γ, δ…; or one for each number of members from 1.</source>
        <translation>Uno per riga: β; oppure β, γ, δ…; oppure uno per ogni numero di membri a partire da 1.</translation>
    </message>
    <message>
        <source>The system may never fail.</source>
        <translation>Il sistema può non guastarsi mai.</translation>
    </message>
    <message>
        <source>The time to failure has too long a tail for its mean to be computed.</source>
        <translation>Il tempo al guasto ha una coda troppo lunga per calcolarne la media.</translation>
    </message>
    <message>
        <source>The system has surely failed by that time, so it has no failure rate. Ask about an earlier one.</source>
        <translation>A quel tempo il sistema è certamente guasto, quindi non ha un tasso di guasto. Chiedi un tempo precedente.</translation>
    </message>
    <message>
        <source>There are more than a million tests in that time. Ask about a shorter one.</source>
        <translation>In quel tempo ci sono più di un milione di prove. Chiedi un tempo più breve.</translation>
    </message>
    <message>
        <source>There is no event, gate or block “%1”.</source>
        <translation>Non esiste un evento, una porta o un blocco “%1”.</translation>
    </message>
    <message>
        <source>A value is missing. Give it a probability, a life or a model.</source>
        <translation>Manca un valore. Dagli una probabilità, una vita o un modello.</translation>
    </message>
    <message>
        <source>dynamic module</source>
        <translation>modulo dinamico</translation>
    </message>
    <message>
        <source>A spare has no measures of its own, because it ages as its gate uses it. Ask about the spare gate.</source>
        <translation>Una riserva non ha misure proprie, perché invecchia secondo l&apos;uso della sua porta. Interroga la porta di riserva.</translation>
    </message>
    <message>
        <source>It is neither up nor down, so it has no measures. Name a gate, an event or a block.</source>
        <translation>Non è né operativo né guasto, quindi non ha misure. Indica una porta, un evento o un blocco.</translation>
    </message>
    <message>
        <source>closed form</source>
        <translation>forma chiusa</translation>
    </message>
    <message>
        <source>“%1” is not a basic event or a block of it, so it has no importance.</source>
        <translation>“%1” non è un suo evento di base o blocco, quindi non ha un&apos;importanza.</translation>
    </message>
    <message>
        <source>The order of failures matters for “%1”, so it has no importance of its own.</source>
        <translation>Per “%1” conta l&apos;ordine dei guasti, quindi non ha un&apos;importanza propria.</translation>
    </message>
    <message>
        <source>This measure is for Markov chains and reward nets. Ask a fault tree or a block diagram for its availability, reliability, frequency or cut sets.</source>
        <translation>Questa misura è per catene di Markov e reti con ricompense. A un albero dei guasti o a un diagramma a blocchi chiedi disponibilità, affidabilità, frequenza o insiemi di taglio.</translation>
    </message>
    <message>
        <source>unavailability</source>
        <translation>indisponibilità</translation>
    </message>
    <message>
        <source>decision diagram</source>
        <translation>diagramma di decisione</translation>
    </message>
    <message>
        <source>The order of failures matters in “%1”, so sets of events do not describe it. Ask about a gate without dynamic parts.</source>
        <translation>In “%1” conta l&apos;ordine dei guasti, quindi gli insiemi di eventi non lo descrivono. Interroga una porta senza parti dinamiche.</translation>
    </message>
    <message>
        <source>zero-suppressed decision diagram</source>
        <translation>diagramma di decisione a soppressione degli zeri</translation>
    </message>
    <message>
        <source>With periodic tests there is no steady state. Give a time.</source>
        <translation>Con le prove periodiche non c&apos;è regime. Indica un tempo.</translation>
    </message>
    <message>
        <source>The up condition is not a number in the marking %1.</source>
        <translation>La condizione di operatività non è un numero nella marcatura %1.</translation>
    </message>
    <message>
        <source>mean tokens</source>
        <translation>token medi</translation>
    </message>
    <message>
        <source>throughput</source>
        <translation>throughput</translation>
    </message>
    <message>
        <source>An arc joins a place and a transition.</source>
        <translation>Un arco unisce un posto e una transizione.</translation>
    </message>
    <message>
        <source>An inhibitor arc runs from a place to a transition.</source>
        <translation>Un arco inibitore va da un posto a una transizione.</translation>
    </message>
    <message>
        <source>These are joined already. Raise the multiplicity instead.</source>
        <translation>Sono già uniti. Aumenta piuttosto la molteplicità.</translation>
    </message>
    <message>
        <source>Reward net</source>
        <translation>Rete con ricompense</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Rete</translation>
    </message>
    <message>
        <source>Timed transition</source>
        <translation>Transizione temporizzata</translation>
    </message>
    <message>
        <source>Immediate transition</source>
        <translation>Transizione immediata</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Inhibitor arc</source>
        <translation>Arco inibitore</translation>
    </message>
    <message>
        <source>The net has no places yet. Add one.</source>
        <translation>La rete non ha ancora posti. Aggiungine uno.</translation>
    </message>
    <message>
        <source>The transition has no arcs. Join it to a place, or delete it.</source>
        <translation>La transizione non ha archi. Uniscila a un posto, oppure eliminala.</translation>
    </message>
    <message>
        <source>Up when</source>
        <translation>Operativa se</translation>
    </message>
    <message>
        <source>The markings in which the system works, such as #Up &gt;= 1.</source>
        <translation>Le marcature in cui il sistema funziona, come #Up &gt;= 1.</translation>
    </message>
    <message>
        <source>Named functions of the marking, for measures and for use in this net.</source>
        <translation>Funzioni della marcatura con un nome, per le misure e per l&apos;uso in questa rete.</translation>
    </message>
    <message>
        <source>Servers</source>
        <translation>Serventi</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Guardia</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorità</translation>
    </message>
    <message>
        <source>The higher one fires first.</source>
        <translation>La più alta scatta per prima.</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Molteplicità</translation>
    </message>
    <message>
        <source>The token game is played on a reward net.</source>
        <translation>Il gioco dei token si gioca su una rete con ricompense.</translation>
    </message>
    <message>
        <source>This transition cannot fire now.</source>
        <translation>Questa transizione ora non può scattare.</translation>
    </message>
    <message>
        <source>This cannot depend on the marking.</source>
        <translation>Questo non può dipendere dalla marcatura.</translation>
    </message>
    <message>
        <source>Only an exponential rate can depend on the marking or on a named reward.</source>
        <translation>Solo un tasso esponenziale può dipendere dalla marcatura o da una ricompensa.</translation>
    </message>
    <message>
        <source>The net does not say when it is up. Give it a condition such as #%1 &gt;= 1.</source>
        <translation>La rete non dice quando è operativa. Dalle una condizione come #%1 &gt;= 1.</translation>
    </message>
    <message>
        <source>There is no gate or event “%1”.</source>
        <translation>Non esiste una porta o un evento “%1”.</translation>
    </message>
    <message>
        <source>Choose the event or gate that it stands for.</source>
        <translation>Scegli l&apos;evento o la porta che rappresenta.</translation>
    </message>
    <message>
        <source>Only a gate can have inputs. Delete the line below it.</source>
        <translation>Solo una porta può avere ingressi. Elimina la linea sottostante.</translation>
    </message>
    <message>
        <source>It has no output, so it cannot be the input of a gate. Delete that line.</source>
        <translation>Non ha un&apos;uscita, quindi non può essere l&apos;ingresso di una porta. Elimina quella linea.</translation>
    </message>
    <message>
        <source>It has no inputs. Join an event or a gate to it, or delete it.</source>
        <translation>Non ha ingressi. Uniscile un evento o una porta, oppure eliminala.</translation>
    </message>
    <message>
        <source>A NOT gate takes one input. For several, use a NOR or a NAND gate.</source>
        <translation>Una porta NOT ha un solo ingresso. Per averne di più, usa una porta NOR o NAND.</translation>
    </message>
    <message>
        <source>An inhibit gate takes two inputs: the event, and then its condition.</source>
        <translation>Una porta di inibizione ha due ingressi: l&apos;evento, e poi la sua condizione.</translation>
    </message>
    <message>
        <source>A dependency takes its trigger, and then at least one event that it brings down.</source>
        <translation>Una dipendenza richiede il suo innesco, e poi almeno un evento da guastare.</translation>
    </message>
    <message>
        <source>It depends on itself: %1. Remove one of these inputs.</source>
        <translation>Dipende da se stessa: %1. Elimina uno di questi ingressi.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” could be the top event. Join them under one gate, or choose the top event in the properties of the model.</source>
        <translation>Sia “%1” sia “%2” potrebbero essere l&apos;evento di vertice. Uniscili sotto una porta, o scegli l&apos;evento di vertice nelle proprietà del modello.</translation>
    </message>
    <message>
        <source>The tree has no top event. Add a gate and its events.</source>
        <translation>L&apos;albero non ha un evento di vertice. Aggiungi una porta e i suoi eventi.</translation>
    </message>
    <message>
        <source>It is the input of no gate, so it has no effect.</source>
        <translation>Non è ingresso di nessuna porta, quindi non ha effetto.</translation>
    </message>
    <message>
        <source>It needs %1 failed inputs but has only %2. Add inputs, or need fewer.</source>
        <translation>Richiede %1 ingressi guasti ma ne ha solo %2. Aggiungi ingressi, o richiedine meno.</translation>
    </message>
    <message>
        <source>Basic event</source>
        <translation>Evento di base</translation>
    </message>
    <message>
        <source>OR gate</source>
        <translation>Porta OR</translation>
    </message>
    <message>
        <source>AND gate</source>
        <translation>Porta AND</translation>
    </message>
    <message>
        <source>Voting gate</source>
        <translation>Porta a votazione</translation>
    </message>
    <message>
        <source>Repeated event</source>
        <translation>Evento ripetuto</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Rimando</translation>
    </message>
    <message>
        <source>Undeveloped event</source>
        <translation>Evento non sviluppato</translation>
    </message>
    <message>
        <source>House event</source>
        <translation>Evento di condizione</translation>
    </message>
    <message>
        <source>NOT gate</source>
        <translation>Porta NOT</translation>
    </message>
    <message>
        <source>XOR gate</source>
        <translation>Porta XOR</translation>
    </message>
    <message>
        <source>NAND gate</source>
        <translation>Porta NAND</translation>
    </message>
    <message>
        <source>NOR gate</source>
        <translation>Porta NOR</translation>
    </message>
    <message>
        <source>Inhibit gate</source>
        <translation>Porta di inibizione</translation>
    </message>
    <message>
        <source>Priority AND gate</source>
        <translation>Porta AND prioritaria</translation>
    </message>
    <message>
        <source>Priority OR gate</source>
        <translation>Porta OR prioritaria</translation>
    </message>
    <message>
        <source>Spare gate</source>
        <translation>Porta di riserva</translation>
    </message>
    <message>
        <source>Dependency</source>
        <translation>Dipendenza</translation>
    </message>
    <message>
        <source>Sequence constraint</source>
        <translation>Vincolo di sequenza</translation>
    </message>
    <message>
        <source>Mutual exclusion</source>
        <translation>Mutua esclusione</translation>
    </message>
    <message>
        <source>Fault tree</source>
        <translation>Albero dei guasti</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Albero</translation>
    </message>
    <message>
        <source>Join a gate to an event or to another gate.</source>
        <translation>Unisci una porta a un evento o a un&apos;altra porta.</translation>
    </message>
    <message>
        <source>It is an input of this gate already.</source>
        <translation>È già un ingresso di questa porta.</translation>
    </message>
    <message>
        <source>A gate cannot depend on itself.</source>
        <translation>Una porta non può dipendere da se stessa.</translation>
    </message>
    <message>
        <source>Top event</source>
        <translation>Evento di vertice</translation>
    </message>
    <message>
        <source>Needed only if several gates are the input of no other.</source>
        <translation>Serve solo se più porte non sono ingresso di nessun&apos;altra.</translation>
    </message>
    <message>
        <source>Occurs</source>
        <translation>Si verifica</translation>
    </message>
    <message>
        <source>true, false, or a condition on parameters.</source>
        <translation>true, false, o una condizione sui parametri.</translation>
    </message>
    <message>
        <source>Failed inputs needed</source>
        <translation>Ingressi guasti necessari</translation>
    </message>
    <message>
        <source>Strict order</source>
        <translation>Ordine stretto</translation>
    </message>
    <message>
        <source>Inputs that fail at the same instant count as out of order.</source>
        <translation>Gli ingressi che si guastano nello stesso istante contano come fuori ordine.</translation>
    </message>
    <message>
        <source>Searching: %1 designs solved</source>
        <translation>Ricerca: %1 configurazioni risolte</translation>
    </message>
    <message>
        <source>Solving the alternatives</source>
        <translation>Soluzione delle alternative</translation>
    </message>
    <message>
        <source>Generating the state space: %1 states</source>
        <translation>Generazione dello spazio degli stati: %1 stati</translation>
    </message>
    <message>
        <source>a state space that is still growing at %1 states, where the place “%2” has grown most, to %3 tokens</source>
        <translation>uno spazio degli stati ancora in crescita a %1 stati, dove il posto “%2” è cresciuto di più, fino a %3 token</translation>
    </message>
    <message>
        <source>The number of servers is %1, but it must be a whole number from 1, or inf.</source>
        <translation>Il numero di serventi è %1, ma deve essere un numero intero da 1 in su, o inf.</translation>
    </message>
    <message>
        <source>This comes to %1 tokens, but it must be a whole number from 0 to %2.</source>
        <translation>Risultano %1 token, ma deve essere un numero intero da 0 a %2.</translation>
    </message>
    <message>
        <source>The guard is not a number in the marking %1.</source>
        <translation>La guardia non è un numero nella marcatura %1.</translation>
    </message>
    <message>
        <source>The delay %1 is not exponential, so the net is no Markov chain. Simulate it instead.</source>
        <translation>Il ritardo %1 non è esponenziale, quindi la rete non è una catena di Markov. Usa la simulazione.</translation>
    </message>
    <message>
        <source>The weight is %1 in the marking %2, but it must be finite and not negative.</source>
        <translation>Il peso è %1 nella marcatura %2, ma deve essere finito e non negativo.</translation>
    </message>
    <message>
        <source>The rate is %1 in the marking %2, but it must be finite and not negative.</source>
        <translation>Il tasso è %1 nella marcatura %2, ma deve essere finito e non negativo.</translation>
    </message>
    <message>
        <source>The place “%1” passes %2 tokens, so it seems to be unbounded. Limit it with an inhibitor arc or a guard.</source>
        <translation>Il posto “%1” supera i %2 token, quindi sembra illimitato. Limitalo con un arco inibitore o una guardia.</translation>
    </message>
    <message>
        <source>The net has too many places for its markings to be listed.</source>
        <translation>La rete ha troppi posti per elencarne le marcature.</translation>
    </message>
    <message>
        <source>The transition “%1” depends on itself through rate(…) or enabled(…).</source>
        <translation>La transizione “%1” dipende da se stessa tramite rate(…) o enabled(…).</translation>
    </message>
    <message>
        <source>Counting the firings</source>
        <translation>Conteggio degli scatti</translation>
    </message>
    <message>
        <source>Limit the place with an inhibitor arc or a guard, or simulate the net.</source>
        <translation>Limita il posto con un arco inibitore o una guardia, oppure simula la rete.</translation>
    </message>
    <message>
        <source>The place “%1” is unbounded: firing %2 adds tokens for ever.</source>
        <translation>Il posto “%1” è illimitato: lo scatto di %2 aggiunge token senza fine.</translation>
    </message>
    <message>
        <source>The place “%1” seems to be unbounded: firing %2 still adds tokens after ten million firings.</source>
        <translation>Il posto “%1” sembra illimitato: lo scatto di %2 aggiunge ancora token dopo dieci milioni di scatti.</translation>
    </message>
    <message>
        <source>the markings that the immediate transitions pass through</source>
        <translation>le marcature attraversate dalle transizioni immediate</translation>
    </message>
    <message>
        <source>There is a timeless loop: from the marking %1, the immediate transitions %2 fire for ever and no time passes. Give the loop a way out, or make one of them timed.</source>
        <translation>C&apos;è un ciclo a tempo nullo: dalla marcatura %1, le transizioni immediate %2 scattano senza fine e il tempo non passa. Dai al ciclo una via d&apos;uscita, o rendine una temporizzata.</translation>
    </message>
    <message>
        <source>± %1 (bound)</source>
        <translation>± %1 (limite)</translation>
    </message>
    <message>
        <source>± %1 (estimate)</source>
        <translation>± %1 (stima)</translation>
    </message>
    <message>
        <source>± %1 (confidence)</source>
        <translation>± %1 (confidenza)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Continued</source>
        <translation>Segue</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabella %1</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>Figura %1</translation>
    </message>
    <message>
        <source>en-GB</source>
        <extracomment>The tag of the language that you translate to, such as it-IT.</extracomment>
        <translation>it-IT</translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation>Valori separati da virgole</translation>
    </message>
    <message>
        <source>Spreadsheet</source>
        <translation>Foglio di calcolo</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Markdown</source>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Pagina web</translation>
    </message>
    <message>
        <source>A table cannot be written in this format. End the name in one of: %1.</source>
        <translation>Una tabella non si può scrivere in questo formato. Termina il nome con uno tra: %1.</translation>
    </message>
    <message>
        <source>The table is larger than a spreadsheet can hold. Export it as CSV.</source>
        <translation>La tabella è più grande di quanto un foglio di calcolo possa contenere. Esportala come CSV.</translation>
    </message>
    <message>
        <source>conditioning on independent parts</source>
        <translation>condizionamento su parti indipendenti</translation>
    </message>
    <message>
        <source>Events follow each other for ever while no time passes. Give one of them a delay above 0.</source>
        <translation>Gli eventi si susseguono senza fine mentre il tempo non passa. Dai a uno di essi un ritardo maggiore di 0.</translation>
    </message>
    <message>
        <source>With all its copies and submodels, the model has too many parts to simulate.</source>
        <translation>Con tutte le sue copie e i suoi sottomodelli, il modello ha troppe parti da simulare.</translation>
    </message>
    <message>
        <source>importance sampling</source>
        <translation>campionamento per importanza</translation>
    </message>
    <message>
        <source>The model does not always come back to its initial state, which importance sampling needs. Choose plain simulation.</source>
        <translation>Il modello non torna sempre allo stato iniziale, come richiede il campionamento per importanza. Scegli la simulazione semplice.</translation>
    </message>
    <message>
        <source>The measured expression has no value in the marking %1.</source>
        <translation>L&apos;espressione misurata non ha un valore nella marcatura %1.</translation>
    </message>
    <message>
        <source>It is in a loop of immediate transitions that fire for ever while no time passes. Make one of them timed, or give the loop a way out.</source>
        <translation>È in un ciclo di transizioni immediate che scattano senza fine mentre il tempo non passa. Rendine una temporizzata, o dai al ciclo una via d&apos;uscita.</translation>
    </message>
    <message>
        <source>Every part has a fixed probability, so nothing was left to chance.</source>
        <translation>Ogni parte ha una probabilità fissa, quindi nulla è stato lasciato al caso.</translation>
    </message>
    <message>
        <source>No run saw anything else, so the error is a bound on what may have been missed.</source>
        <translation>Nessuna replica ha visto altro, quindi l&apos;errore è un limite su ciò che può essere sfuggito.</translation>
    </message>
    <message>
        <source>Few runs carry this estimate, so its interval is rough.</source>
        <translation>Questa stima poggia su poche repliche, quindi il suo intervallo è approssimativo.</translation>
    </message>
    <message>
        <source>Simulating: %1 runs</source>
        <translation>Simulazione: %1 repliche</translation>
    </message>
    <message>
        <source>Simulating: %1 runs, about %2 left</source>
        <translation>Simulazione: %1 repliche, mancano circa %2</translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Deterministica</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Triangolare</translation>
    </message>
    <message>
        <source>its parameters must be finite numbers</source>
        <translation>i suoi parametri devono essere numeri finiti</translation>
    </message>
    <message>
        <source>a rate cannot be negative</source>
        <translation>un tasso non può essere negativo</translation>
    </message>
    <message>
        <source>a time cannot be negative</source>
        <translation>un tempo non può essere negativo</translation>
    </message>
    <message>
        <source>shape and scale must be positive</source>
        <translation>forma e scala devono essere positive</translation>
    </message>
    <message>
        <source>sigma must be positive</source>
        <translation>sigma deve essere positivo</translation>
    </message>
    <message>
        <source>it needs a whole number of phases and a positive rate</source>
        <translation>richiede un numero intero di fasi e un tasso positivo</translation>
    </message>
    <message>
        <source>the low end must lie below the high end</source>
        <translation>l&apos;estremo inferiore deve essere minore di quello superiore</translation>
    </message>
    <message>
        <source>the mode must lie between the low and the high end</source>
        <translation>la moda deve essere tra l&apos;estremo inferiore e quello superiore</translation>
    </message>
    <message>
        <source>%1 is not a valid distribution: %2.</source>
        <translation>%1 non è una distribuzione valida: %2.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, riga %2</translation>
    </message>
    <message>
        <source>parameter “%1”</source>
        <translation>parametro “%1”</translation>
    </message>
    <message>
        <source>The memory limit of %1 MB is too low for %2. Make the model smaller, or raise the limit (--memory, or Analyse &gt; Limits).</source>
        <translation>Il limite di memoria di %1 MB è troppo basso per %2. Riduci il modello, o alza il limite (--memory, o Analisi &gt; Limiti).</translation>
    </message>
    <message>
        <source>Give a whole number from 1 to %1.</source>
        <translation>Indica un numero intero da 1 a %1.</translation>
    </message>
    <message>
        <source>Failure rate of a working unit</source>
        <translation>Tasso di guasto di un&apos;unità in funzione</translation>
    </message>
    <message>
        <source>Repair rate of a unit</source>
        <translation>Tasso di riparazione di un&apos;unità</translation>
    </message>
    <message>
        <source>More units are needed than there are.</source>
        <translation>Sono richieste più unità di quante ce ne siano.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppo</translation>
    </message>
    <message>
        <source>Failure rate of a waiting spare</source>
        <translation>Tasso di guasto di una riserva in attesa</translation>
    </message>
    <message>
        <source>“%1” cannot name a layer. Give each its own name of letters and digits.</source>
        <translation>“%1” non può essere il nome di uno strato. Dai a ciascuno un proprio nome di lettere e cifre.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pila</translation>
    </message>
    <message>
        <source>Failure rate of layer %1</source>
        <translation>Tasso di guasto dello strato %1</translation>
    </message>
    <message>
        <source>Repair rate of layer %1</source>
        <translation>Tasso di riparazione dello strato %1</translation>
    </message>
    <message>
        <source>Repairable unit</source>
        <translation>Unità riparabile</translation>
    </message>
    <message>
        <source>k-of-n with shared repair crews</source>
        <translation>k su n con squadre di riparazione condivise</translation>
    </message>
    <message>
        <source>Cold standby</source>
        <translation>Riserva fredda</translation>
    </message>
    <message>
        <source>Warm standby</source>
        <translation>Riserva tiepida</translation>
    </message>
    <message>
        <source>Layered stack</source>
        <translation>Pila di strati</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Units needed</source>
        <translation>Unità necessarie</translation>
    </message>
    <message>
        <source>Repair crews</source>
        <translation>Squadre di riparazione</translation>
    </message>
    <message>
        <source>Spares</source>
        <translation>Riserve</translation>
    </message>
    <message>
        <source>Layers, from the top</source>
        <translation>Strati, dall&apos;alto</translation>
    </message>
    <message>
        <source>Their names with commas between, or how many there are.</source>
        <translation>I loro nomi separati da virgole, oppure quanti sono.</translation>
    </message>
    <message>
        <source>Copies of the top layer</source>
        <translation>Copie dello strato superiore</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Taglia</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;uplica</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Edit &amp;label</source>
        <translation>Modifica l&apos;etic&amp;hetta</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Tr&amp;ova…</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ingrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ri&amp;duci</translation>
    </message>
    <message>
        <source>&amp;Actual size</source>
        <translation>Dimensioni r&amp;eali</translation>
    </message>
    <message>
        <source>&amp;Fit to window</source>
        <translation>&amp;Adatta alla finestra</translation>
    </message>
    <message>
        <source>Show &amp;grid</source>
        <translation>Mostra la &amp;griglia</translation>
    </message>
    <message>
        <source>&amp;Snap to grid</source>
        <translation>Aggan&amp;cia alla griglia</translation>
    </message>
    <message>
        <source>Show &amp;results on the drawing</source>
        <translation>Mostra i ri&amp;sultati sul disegno</translation>
    </message>
    <message>
        <source>&amp;Lay out automatically</source>
        <translation>Dis&amp;poni automaticamente</translation>
    </message>
    <message>
        <source>&amp;Keep tidy</source>
        <translation>Mantieni in &amp;ordine</translation>
    </message>
    <message>
        <source>Reset &amp;bends and labels</source>
        <translation>Ripristina &amp;curve ed etichette</translation>
    </message>
    <message>
        <source>&amp;Rotate</source>
        <translation>&amp;Ruota</translation>
    </message>
    <message>
        <source>Switch between %1 and %2</source>
        <translation>Alterna tra %1 e %2</translation>
    </message>
    <message>
        <source>Insert &amp;template</source>
        <translation>Inserisci uno &amp;schema</translation>
    </message>
    <message>
        <source>&amp;Align</source>
        <translation>A&amp;llinea</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Allinea</translation>
    </message>
    <message>
        <source>In a row</source>
        <translation>In riga</translation>
    </message>
    <message>
        <source>In a column</source>
        <translation>In colonna</translation>
    </message>
    <message>
        <source>Left sides</source>
        <translation>A sinistra</translation>
    </message>
    <message>
        <source>Right sides</source>
        <translation>A destra</translation>
    </message>
    <message>
        <source>Tops</source>
        <translation>In alto</translation>
    </message>
    <message>
        <source>Bottoms</source>
        <translation>In basso</translation>
    </message>
    <message>
        <source>Distribute horizontally</source>
        <translation>Distribuisci in orizzontale</translation>
    </message>
    <message>
        <source>Distribute vertically</source>
        <translation>Distribuisci in verticale</translation>
    </message>
    <message>
        <source>Laying out…</source>
        <translation>Disposizione in corso…</translation>
    </message>
    <message>
        <source>The drawing changed while it was being laid out.</source>
        <translation>Il disegno è cambiato durante la disposizione.</translation>
    </message>
    <message>
        <source>Lay out</source>
        <translation>Disponi</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>Trasforma in</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>Go to the original</source>
        <translation>Vai all&apos;originale</translation>
    </message>
    <message>
        <source>Open the submodel</source>
        <translation>Apri il sottomodello</translation>
    </message>
    <message>
        <source>Find by name</source>
        <translation>Cerca per nome</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Precedente</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Successivo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Add parameter</source>
        <translation>Aggiungi parametro</translation>
    </message>
    <message>
        <source>Value of the new parameter %1</source>
        <translation>Valore del nuovo parametro %1</translation>
    </message>
    <message>
        <source>Tab: %1</source>
        <translation>Tab: %1</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Passo indietro</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Ricomincia</translation>
    </message>
    <message>
        <source>Back to drawing</source>
        <translation>Torna al disegno</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Tavolozza</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleziona</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Sposta la vista</translation>
    </message>
    <message>
        <source>The clipboard holds no elements of a model.</source>
        <translation>Gli appunti non contengono elementi di un modello.</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>gli appunti</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>These elements come from a project whose time unit is %1, not %2. Check their times and rates.</source>
        <translation>Questi elementi vengono da un progetto la cui unità di tempo è %1, non %2. Controllane tempi e tassi.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>These elements belong to another kind of model: %1.</source>
        <translation>Questi elementi appartengono a un altro tipo di modello: %1.</translation>
    </message>
    <message>
        <source>The model “%1” is no longer in the project.</source>
        <translation>Il modello “%1” non è più nel progetto.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Collega</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Sposta</translation>
    </message>
    <message>
        <source>Reconnect</source>
        <translation>Ricollega</translation>
    </message>
    <message>
        <source>Change kind</source>
        <translation>Cambia tipo</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Ruota</translation>
    </message>
    <message>
        <source>Reset bends and labels</source>
        <translation>Ripristina curve ed etichette</translation>
    </message>
    <message>
        <source>Something is here already.</source>
        <translation>Qui c&apos;è già qualcosa.</translation>
    </message>
    <message>
        <source>Only fault trees and block diagrams have submodels. Here, use its measures in a rate.</source>
        <translation>Solo alberi dei guasti e diagrammi a blocchi hanno sottomodelli. Qui, usa le sue misure in un tasso.</translation>
    </message>
    <message>
        <source>A model cannot be a part of itself.</source>
        <translation>Un modello non può essere parte di se stesso.</translation>
    </message>
    <message>
        <source>Describe %1 by %2</source>
        <translation>Descrivi %1 con %2</translation>
    </message>
    <message>
        <source>Set submodel</source>
        <translation>Imposta il sottomodello</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Sposta l&apos;etichetta</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>The system has failed.</source>
        <translation>Il sistema è guasto.</translation>
    </message>
    <message>
        <source>Click a component to fail it, and again to restore it.</source>
        <translation>Fai clic su un componente per guastarlo, e di nuovo per ripristinarlo.</translation>
    </message>
    <message>
        <source>The system still works.</source>
        <translation>Il sistema funziona ancora.</translation>
    </message>
    <message>
        <source>Fail components by click</source>
        <translation>Guasta i componenti con un clic</translation>
    </message>
    <message>
        <source>No transition can fire.</source>
        <translation>Nessuna transizione può scattare.</translation>
    </message>
    <message>
        <source>An immediate transition fires before time passes.</source>
        <translation>Una transizione immediata scatta prima che passi il tempo.</translation>
    </message>
    <message>
        <source>Click a lit transition to fire it.</source>
        <translation>Fai clic su una transizione evidenziata per farla scattare.</translation>
    </message>
    <message>
        <source>Step %1. %2</source>
        <translation>Passo %1. %2</translation>
    </message>
    <message>
        <source>Token game</source>
        <translation>Gioco dei token</translation>
    </message>
    <message>
        <source>%1 standby</source>
        <translation>%1 in attesa</translation>
    </message>
    <message>
        <source>mirrored</source>
        <translation>ripetuto</translation>
    </message>
    <message>
        <source>In series</source>
        <translation>In serie</translation>
    </message>
    <message>
        <source>In parallel with %1</source>
        <translation>In parallelo con %1</translation>
    </message>
    <message>
        <source>Double-click the wire to add a block in series, or just above or below a block for parallel.
Drag a model from the project onto the wire to use it as a block.</source>
        <translation>Fai doppio clic sul collegamento per un blocco in serie, o appena sopra o sotto un blocco per il parallelo.
Trascina un modello dal progetto sul collegamento per usarlo come blocco.</translation>
    </message>
    <message>
        <source>initially %1</source>
        <translation>all&apos;inizio %1</translation>
    </message>
    <message>
        <source>weight %1</source>
        <translation>peso %1</translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation>priorità %1</translation>
    </message>
    <message>
        <source>trigger</source>
        <translation>innesco</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>condizione</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>primario</translation>
    </message>
    <message>
        <source>spare %1</source>
        <translation>riserva %1</translation>
    </message>
    <message>
        <source>Input of %1</source>
        <translation>Ingresso di %1</translation>
    </message>
    <message>
        <source>Gate above %1</source>
        <translation>Porta sopra %1</translation>
    </message>
    <message>
        <source>Drag from one node to another to connect them.</source>
        <translation>Trascina da un nodo a un altro per collegarli.</translation>
    </message>
    <message>
        <source>Remove bend</source>
        <translation>Elimina la curva</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Disegno</translation>
    </message>
    <message>
        <source>%1, error %2</source>
        <translation>%1, errore %2</translation>
    </message>
    <message>
        <source>Out of date: the project has changed since.</source>
        <translation>Non aggiornato: nel frattempo il progetto è cambiato.</translation>
    </message>
    <message>
        <source>Double-click to see it all</source>
        <translation>Fai doppio clic per vedere tutto</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Larghezza:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Altezza:</translation>
    </message>
    <message>
        <source>&amp;Resolution:</source>
        <translation>&amp;Risoluzione:</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salva…</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 pixel</translation>
    </message>
    <message>
        <source>Sharp at any size</source>
        <translation>Nitida a ogni dimensione</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Disegno SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Immagine PNG</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>senza-titolo</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e altri %1</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture this large. Choose a lower resolution.</source>
        <translation>La memoria non basta per un&apos;immagine così grande. Scegli una risoluzione più bassa.</translation>
    </message>
    <message>
        <source>A picture cannot be written in this format. End the name in .svg, .pdf or .png.</source>
        <translation>Un&apos;immagine non si può scrivere in questo formato. Termina il nome con .svg, .pdf o .png.</translation>
    </message>
    <message>
        <source>Bind</source>
        <translation>Collega</translation>
    </message>
    <message>
        <source>a parameter, old or new</source>
        <translation>un parametro, nuovo o esistente</translation>
    </message>
    <message>
        <source>a component</source>
        <translation>un componente</translation>
    </message>
    <message>
        <source>The model then follows the data.</source>
        <translation>Il modello seguirà i dati.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usa</translation>
    </message>
    <message>
        <source>for</source>
        <translation>per</translation>
    </message>
    <message>
        <source>the distribution</source>
        <translation>la distribuzione</translation>
    </message>
    <message>
        <source>Bound to this fit: %1</source>
        <translation>Collegati a questo adattamento: %1</translation>
    </message>
    <message>
        <source>Bind to a fit</source>
        <translation>Collega a un adattamento</translation>
    </message>
    <message>
        <source>“%1” is not a number, so the table is left as it was.</source>
        <translation>“%1” non è un numero, quindi la tabella resta com&apos;era.</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>il testo incollato</translation>
    </message>
    <message>
        <source>Edit data</source>
        <translation>Modifica i dati</translation>
    </message>
    <message>
        <source>Fit a distribution</source>
        <translation>Adatta una distribuzione</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Adattamento di %1</translation>
    </message>
    <message>
        <source>Fit a growth model</source>
        <translation>Adatta un modello di crescita</translation>
    </message>
    <message>
        <source>Growth of %1</source>
        <translation>Crescita di %1</translation>
    </message>
    <message>
        <source>Paste data</source>
        <translation>Incolla i dati</translation>
    </message>
    <message>
        <source>Change the role of a column</source>
        <translation>Cambia il ruolo di una colonna</translation>
    </message>
    <message>
        <source>What does a 1 mean in column “%1”?</source>
        <translation>Che cosa significa 1 nella colonna “%1”?</translation>
    </message>
    <message>
        <source>Type the data into the table, or paste them.</source>
        <translation>Scrivi i dati nella tabella, oppure incollali.</translation>
    </message>
    <message>
        <source>These are flags without times. A fit can take them as its separate censoring.</source>
        <translation>Questi sono indicatori senza tempi. Un adattamento può usarli come censura separata.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Svuota le celle</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Insert a row above</source>
        <translation>Inserisci una riga sopra</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>Elimina le righe selezionate</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Aggiungi una colonna</translation>
    </message>
    <message>
        <source>Rename the column…</source>
        <translation>Rinomina la colonna…</translation>
    </message>
    <message>
        <source>Remove the column</source>
        <translation>Elimina la colonna</translation>
    </message>
    <message>
        <source>Rename the column</source>
        <translation>Rinomina la colonna</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Importa dati</translation>
    </message>
    <message>
        <source>Failure data</source>
        <translation>Dati di guasto</translation>
    </message>
    <message>
        <source>Pasted data</source>
        <translation>Dati incollati</translation>
    </message>
    <message>
        <source>Add a data set</source>
        <translation>Aggiungi un insieme di dati</translation>
    </message>
    <message>
        <source>Add to</source>
        <translation>Aggiungi a</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importa</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lettura…</translation>
    </message>
    <message>
        <source>A new data set</source>
        <translation>Un nuovo insieme di dati</translation>
    </message>
    <message>
        <source>Role of column “%1”</source>
        <translation>Ruolo della colonna “%1”</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>forma</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>scala</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>ritardo</translation>
    </message>
    <message>
        <source>phases</source>
        <translation>fasi</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>tasso</translation>
    </message>
    <message>
        <source>low</source>
        <translation>minimo</translation>
    </message>
    <message>
        <source>high</source>
        <translation>massimo</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>moda</translation>
    </message>
    <message>
        <source>Constant rate</source>
        <translation>Tasso costante</translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation>Adattata: %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinito</translation>
    </message>
    <message>
        <source>Several values</source>
        <translation>Valori diversi</translation>
    </message>
    <message>
        <source>Define it</source>
        <translation>Definiscilo</translation>
    </message>
    <message>
        <source>It never happens.</source>
        <translation>Non accade mai.</translation>
    </message>
    <message>
        <source>mean time %1</source>
        <translation>tempo medio %1</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Aggiungi…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Metodo: %1</translation>
    </message>
    <message>
        <source>Size solved: %1</source>
        <translation>Dimensione risolta: %1</translation>
    </message>
    <message>
        <source>Error: at most %1</source>
        <translation>Errore: al più %1</translation>
    </message>
    <message>
        <source>Error: about %1</source>
        <translation>Errore: circa %1</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Risolto</translation>
    </message>
    <message>
        <source>U = %1 · %2 nines · %3 down per year</source>
        <translation>U = %1 · %2 nove · %3 di fermo all&apos;anno</translation>
    </message>
    <message>
        <source>✓ meets %1</source>
        <translation>✓ raggiunge %1</translation>
    </message>
    <message>
        <source>✗ misses %1</source>
        <translation>✗ non raggiunge %1</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Espressione</translation>
    </message>
    <message>
        <source>Add a parameter</source>
        <translation>Aggiungi un parametro</translation>
    </message>
    <message>
        <source>Add a parameter…</source>
        <translation>Aggiungi un parametro…</translation>
    </message>
    <message>
        <source>error</source>
        <translation>errore</translation>
    </message>
    <message>
        <source>Edit the uncertainty</source>
        <translation>Modifica l&apos;incertezza</translation>
    </message>
    <message>
        <source>Edit the note</source>
        <translation>Modifica la nota</translation>
    </message>
    <message>
        <source>Delete parameters</source>
        <translation>Elimina i parametri</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Nessun problema.</translation>
    </message>
    <message>
        <source>Not listed: %1 more.</source>
        <translation>Non elencati: altri %1.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In corso…</translation>
    </message>
    <message>
        <source>%1 · about %2 left</source>
        <translation>%1 · mancano circa %2</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relazione</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Proprietà</translation>
    </message>
    <message>
        <source>Add a model…</source>
        <translation>Nuovo modello…</translation>
    </message>
    <message>
        <source>Add data…</source>
        <translation>Nuovi dati…</translation>
    </message>
    <message>
        <source>Add an analysis…</source>
        <translation>Nuova analisi…</translation>
    </message>
    <message>
        <source>Copy the results</source>
        <translation>Copia i risultati</translation>
    </message>
    <message>
        <source>Export the results…</source>
        <translation>Esporta i risultati…</translation>
    </message>
    <message>
        <source>The results appear here once the model is solved.</source>
        <translation>I risultati compaiono qui quando il modello è risolto.</translation>
    </message>
    <message>
        <source>Name (optional) and expression</source>
        <translation>Nome (facoltativo) ed espressione</translation>
    </message>
    <message>
        <source>Solve gives these too, such as mttf(top) or reliability(top, 1 y).</source>
        <translation>Risolvi dà anche queste, come mttf(top) o reliability(top, 1 y).</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Insieme di dati</translation>
    </message>
    <message>
        <source>Saved measures</source>
        <translation>Misure salvate</translation>
    </message>
    <message>
        <source>There are %1, too many to edit here.</source>
        <translation>Sono %1, troppe per modificarle qui.</translation>
    </message>
    <message>
        <source>Remove the saved measures</source>
        <translation>Elimina le misure salvate</translation>
    </message>
    <message>
        <source>Each scenario needs a name of its own.</source>
        <translation>Ogni scenario richiede un proprio nome.</translation>
    </message>
    <message>
        <source>Remove the scenario</source>
        <translation>Elimina lo scenario</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Nuovo scenario</translation>
    </message>
    <message>
        <source>A named set of parameter values, for comparing alternatives.</source>
        <translation>Un insieme di valori dei parametri, con un nome, per confrontare alternative.</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Aggiungi uno scenario</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Risolvi</translation>
    </message>
    <message>
        <source>Solve the model (%1)</source>
        <translation>Risolvi il modello (%1)</translation>
    </message>
    <message>
        <source>Set a target…</source>
        <translation>Imposta un obiettivo…</translation>
    </message>
    <message>
        <source>The target availability is among the project&apos;s properties.</source>
        <translation>La disponibilità obiettivo è tra le proprietà del progetto.</translation>
    </message>
    <message>
        <source>Out of date: see the problems.</source>
        <translation>Non aggiornato: vedi i problemi.</translation>
    </message>
    <message>
        <source>Out of date: solve again.</source>
        <translation>Non aggiornato: risolvi di nuovo.</translation>
    </message>
    <message>
        <source>Not solved yet.</source>
        <translation>Non ancora risolto.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 di %2</translation>
    </message>
    <message>
        <source>The folder for the figures cannot be made. Choose another name or another place.</source>
        <translation>Impossibile creare la cartella per le figure. Scegli un altro nome o un&apos;altra posizione.</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Documento Word</translation>
    </message>
    <message>
        <source>A report cannot be written in this format. End the name in .pdf, .docx, .html or .tex.</source>
        <translation>Una relazione non si può scrivere in questo formato. Termina il nome con .pdf, .docx, .html o .tex.</translation>
    </message>
    <message>
        <source>Write the report as PDF, DOCX, HTML or LaTeX</source>
        <translation>Scrivi la relazione come PDF, DOCX, HTML o LaTeX</translation>
    </message>
    <message>
        <source>Written to %1.</source>
        <translation>Scritta in %1.</translation>
    </message>
    <message>
        <source>Some results could not be computed; the report says why.</source>
        <translation>Non è stato possibile calcolare alcuni risultati; la relazione ne spiega il motivo.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sezioni</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Didascalia</translation>
    </message>
    <message>
        <source>Move the section up</source>
        <translation>Sposta la sezione in su</translation>
    </message>
    <message>
        <source>Move the section down</source>
        <translation>Sposta la sezione in giù</translation>
    </message>
    <message>
        <source>Of its first figure or table</source>
        <translation>Della sua prima figura o tabella</translation>
    </message>
    <message>
        <source>Text that opens the section</source>
        <translation>Testo che apre la sezione</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Conclusioni</translation>
    </message>
    <message>
        <source>Copy the figure</source>
        <translation>Copia la figura</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Export the figure as SVG, PDF or PNG</source>
        <translation>Esporta la figura come SVG, PDF o PNG</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Applica</translation>
    </message>
    <message>
        <source>Put the values of the selected row into the project</source>
        <translation>Metti nel progetto i valori della riga selezionata</translation>
    </message>
    <message>
        <source>Copy the table</source>
        <translation>Copia la tabella</translation>
    </message>
    <message>
        <source>Export the table as CSV, XLSX, LaTeX, Markdown or HTML</source>
        <translation>Esporta la tabella come CSV, XLSX, LaTeX, Markdown o HTML</translation>
    </message>
    <message>
        <source>There is no result yet. Press Run to compute it.</source>
        <translation>Non c&apos;è ancora un risultato. Premi Esegui per calcolarlo.</translation>
    </message>
    <message>
        <source>The failures to the goal are the faults removed, divided by the fault reduction factor. The curve integrates the hazard, so it does not depend on that factor.</source>
        <translation>I guasti al traguardo sono i difetti rimossi, divisi per il fattore di riduzione. La curva integra il tasso, quindi non dipende da quel fattore.</translation>
    </message>
    <message>
        <source>Appendix: long tables</source>
        <translation>Appendice: tabelle lunghe</translation>
    </message>
    <message>
        <source>See Table %1 in the appendix: %2</source>
        <translation>Vedi la tabella %1 in appendice: %2</translation>
    </message>
    <message>
        <source>uncertainty: %1</source>
        <translation>incertezza: %1</translation>
    </message>
    <message>
        <source>How far the curve of a fixed start may lie from that of the random starts. If empty, as far as chance alone can put it.</source>
        <translation>Quanto la curva di una partenza fissa può distare da quella delle partenze casuali. Se vuoto, quanto può spostarla il solo caso.</translation>
    </message>
    <message>
        <source>If empty, as far as chance alone can put it.</source>
        <translation>Se vuoto, quanto può spostarla il solo caso.</translation>
    </message>
    <message>
        <source>The tolerances are %1 on the mean and %2 on the standard deviation.</source>
        <translation>Le tolleranze sono %1 sulla media e %2 sulla deviazione standard.</translation>
    </message>
    <message>
        <source>The start still matters</source>
        <translation>La partenza conta ancora</translation>
    </message>
    <message>
        <source>No finite estimate was found: the likelihood of these data shows no maximum. Add data, or fit the exponential distribution.</source>
        <translation>Non è stata trovata una stima finita: la verosimiglianza di questi dati non mostra un massimo. Aggiungi dati, o adatta la distribuzione esponenziale.</translation>
    </message>
    <message>
        <source>“%1” is no parameter, and nothing uses it.</source>
        <translation>“%1” non è un parametro, e nulla lo usa.</translation>
    </message>
    <message>
        <source>A chain has one reward in SHARPE, so “%1” is a copy of it with the reward “%2”.</source>
        <translation>In SHARPE una catena ha una sola ricompensa, quindi “%1” ne è una copia con la ricompensa “%2”.</translation>
    </message>
    <message>
        <source>The decision diagram does not fit in the memory limit of %1 MB in any order that was tried. Raise the limit (--memory, or Analyse &gt; Limits), or ask only for the unavailability, which can be bounded.</source>
        <translation>Il diagramma di decisione supera il limite di memoria di %1 MB in ogni ordine provato. Alza il limite (--memory, o Analisi &gt; Limiti), oppure chiedi solo l&apos;indisponibilità, di cui si possono dare i limiti.</translation>
    </message>
    <message>
        <source>Narrowing the bounds</source>
        <translation>Restringimento dei limiti</translation>
    </message>
    <message>
        <source>The net does not say when it is up, so it counts as failed once it is deadlocked.</source>
        <translation>La rete non dice quando è operativa, quindi conta come guasta una volta in stallo.</translation>
    </message>
    <message>
        <source>unavailability at mission_time</source>
        <translation>indisponibilità a mission_time</translation>
    </message>
    <message>
        <source>bounds from truncated decision diagrams</source>
        <translation>limiti da diagrammi di decisione troncati</translation>
    </message>
    <message>
        <source>The exact decision diagram does not fit in the memory limit of %1 MB. The probability of failure is certain to lie between %2 and %3.</source>
        <translation>Il diagramma di decisione esatto supera il limite di memoria di %1 MB. La probabilità di guasto è certamente tra %2 e %3.</translation>
    </message>
    <message>
        <source>Double-click to add a state.
Drag from its rim to draw a transition and the next state.
Right-click a state to mark it down, or the canvas for templates.</source>
        <translation>Fai doppio clic per aggiungere uno stato.
Trascina dal suo bordo per tracciare una transizione e lo stato successivo.
Fai clic destro su uno stato per segnarlo guasto, o sul foglio per gli schemi.</translation>
    </message>
    <message>
        <source>submodel</source>
        <translation>sottomodello</translation>
    </message>
    <message>
        <source>∞ servers</source>
        <translation>∞ serventi</translation>
    </message>
    <message>
        <source>servers: %1</source>
        <translation>serventi: %1</translation>
    </message>
    <message>
        <source>Double-click to add a place.
Drag from its rim to add a transition, and on from there.
Right-click the canvas for templates.</source>
        <translation>Fai doppio clic per aggiungere un posto.
Trascina dal suo bordo per aggiungere una transizione, e prosegui da lì.
Fai clic destro sul foglio per gli schemi.</translation>
    </message>
    <message>
        <source>Export the figure…</source>
        <translation>Esporta la figura…</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Ripristina lo zoom</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation>Esporta un&apos;immagine</translation>
    </message>
    <message>
        <source>Censored</source>
        <translation>Censurato</translation>
    </message>
    <message>
        <source>Censoring flags</source>
        <translation>Indicatori di censura</translation>
    </message>
    <message>
        <source>Adds a column in which 1 marks a unit that is still working.</source>
        <translation>Aggiunge una colonna in cui 1 indica un&apos;unità ancora funzionante.</translation>
    </message>
    <message>
        <source>It is never down. Mark a state as down, or give a part a way to fail.</source>
        <translation>Non è mai guasto. Segna uno stato come guasto, o dai a una parte un modo di guastarsi.</translation>
    </message>
    <message>
        <source>Export the report…</source>
        <translation>Esporta la relazione…</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Esporta la relazione</translation>
    </message>
    <message>
        <source>The %1-page report is up to date.</source>
        <translation>La relazione, di %1 pagine, è aggiornata.</translation>
    </message>
    <message>
        <source>Edit the report</source>
        <translation>Modifica la relazione</translation>
    </message>
    <message>
        <source>Add “%1” to the project</source>
        <translation>Aggiungi “%1” al progetto</translation>
    </message>
    <message>
        <source>Apply to the project</source>
        <translation>Applica al progetto</translation>
    </message>
    <message>
        <source>Copy the selected rows</source>
        <translation>Copia le righe selezionate</translation>
    </message>
    <message>
        <source>Copy the table as LaTeX</source>
        <translation>Copia la tabella come LaTeX</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Esporta la tabella…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Esporta la tabella</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Non è stato esportato nulla.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facoltativo</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>a test run</comment>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Each curve, and each column of its table, gives: %1.</source>
        <translation>Ogni curva, e ogni colonna della sua tabella, dà: %1.</translation>
    </message>
    <message>
        <source>As in GreatSPN, a transition whose rate depends on the marking has one server: %1.</source>
        <translation>Come in GreatSPN, una transizione il cui tasso dipende dalla marcatura ha un solo servente: %1.</translation>
    </message>
    <message>
        <source>These transitions have the servers that the file gives them, but GreatSPN&apos;s solvers give one to a rate that is a formula: %1.</source>
        <translation>Queste transizioni hanno i serventi indicati nel file, ma i risolutori di GreatSPN ne danno uno solo a un tasso espresso da una formula: %1.</translation>
    </message>
    <message>
        <source>The number of an exponential transition is read as its rate, as PM4Py writes it. ProM writes the mean time: in a file of ProM&apos;s, invert each rate.</source>
        <translation>Il numero di una transizione esponenziale è letto come il suo tasso, come lo scrive PM4Py. ProM scrive il tempo medio: in un file di ProM, inverti ogni tasso.</translation>
    </message>
    <message>
        <source>SHARPE&apos;s manual does not say what the arguments of “%1” mean. Put exp(1) in its place, and give the component weibull(shape, scale) after opening the file.</source>
        <translation>Il manuale di SHARPE non dice che cosa significano gli argomenti di “%1”. Scrivi exp(1) al suo posto e, aperto il file, assegna al componente weibull(forma, scala).</translation>
    </message>
    <message>
        <source>In “%1”, %2 and %3 are read as the probabilities, since they add up to 1.</source>
        <translation>In “%1”, %2 e %3 sono letti come le probabilità, poiché la loro somma è 1.</translation>
    </message>
    <message>
        <source>“%1” needs two rates, and two bound probabilities that add up to 1.</source>
        <translation>“%1” richiede due tassi e due probabilità già assegnate la cui somma sia 1.</translation>
    </message>
    <message>
        <source>The file is beyond the limit of %1 MB and %2 lines. Write what repeats as a loop.</source>
        <translation>Il file supera il limite di %1 MB e %2 righe. Scrivi come ciclo ciò che si ripete.</translation>
    </message>
    <message>
        <source>In “%1”, a guard has each timed transition wait for those of a larger priority.</source>
        <translation>In “%1”, una guardia fa attendere a ogni transizione temporizzata quelle di priorità maggiore.</translation>
    </message>
    <message>
        <source>“%1” inside a function cannot be represented. If the function is meant to end above this line, an “end” is missing.</source>
        <translation>“%1” all&apos;interno di una funzione non può essere rappresentato. Se la funzione doveva finire prima di questa riga, manca un “end”.</translation>
    </message>
    <message>
        <source>The “bind” of “%1” inside a function holds only in that function.</source>
        <translation>Il “bind” di “%1” all&apos;interno di una funzione vale solo in quella funzione.</translation>
    </message>
    <message>
        <source>This function has no value in some case. Give each “if” an “else” with a value.</source>
        <translation>In qualche caso questa funzione non ha un valore. Dai a ogni “if” un “else” con un valore.</translation>
    </message>
    <message>
        <source>The arguments of “%1” set its size, so there is a model for each size.</source>
        <translation>Gli argomenti di “%1” ne fissano la dimensione, quindi c&apos;è un modello per ogni dimensione.</translation>
    </message>
    <message>
        <source>No result gives the model “%1” a size, so it is left out.</source>
        <translation>Nessun risultato dà una dimensione al modello “%1”, che quindi viene omesso.</translation>
    </message>
    <message>
        <source>The XML has more than %1 elements.</source>
        <translation>L&apos;XML ha più di %1 elementi.</translation>
    </message>
    <message>
        <source>Parts that go up and down at fixed times keep in step for ever, so the long run does not follow from their means. Simulate the model instead.</source>
        <translation>Le parti che si guastano e si riparano a tempi fissi restano per sempre in fase, quindi il regime non si ricava dalle loro medie. Usa invece la simulazione.</translation>
    </message>
    <message>
        <source>This statement is longer than %1 characters. Split it with “var” or “func”.</source>
        <translation>Questa istruzione supera i %1 caratteri. Dividila con “var” o “func”.</translation>
    </message>
    <message>
        <source>Paste f&amp;iles or data</source>
        <translation>Incolla &amp;file o dati</translation>
    </message>
    <message>
        <source>Pro&amp;ject properties</source>
        <translation>Proprietà del &amp;progetto</translation>
    </message>
    <message>
        <source>Reset the la&amp;yout</source>
        <translation>&amp;Ripristina i pannelli</translation>
    </message>
    <message>
        <source>Make it the ma&amp;in model</source>
        <translation>Rendi modello pr&amp;incipale</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Ri&amp;nomina</translation>
    </message>
    <message>
        <source>D&amp;elete from the project</source>
        <translation>Elimina dal pro&amp;getto</translation>
    </message>
    <message>
        <source>Sets a key of the style of figures and tables, as in preset=paper or title=…</source>
        <translation>Imposta una chiave dello stile di figure e tabelle, come preset=paper o title=…</translation>
    </message>
    <message>
        <source>Some measures have no value.</source>
        <translation>Alcune misure non hanno un valore.</translation>
    </message>
    <message>
        <source>Writing “%1” would destroy the input “%2”. Choose another name.</source>
        <translation>Scrivere “%1” distruggerebbe il file di ingresso “%2”. Scegli un altro nome.</translation>
    </message>
    <message>
        <source>--output saves a project, so its name must end in .nines or .nines.json. For a figure use --plot, for a table --table, and for a document “nines report”.</source>
        <translation>--output salva un progetto, quindi il nome deve terminare in .nines o .nines.json. Per una figura usa --plot, per una tabella --table e per un documento “nines report”.</translation>
    </message>
    <message>
        <source>Add the appendix of raw grids</source>
        <translation>Aggiunge l&apos;appendice delle griglie grezze</translation>
    </message>
    <message>
        <source>Solve the model, and show its results on the diagram</source>
        <translation>Risolve il modello e ne mostra i risultati sul diagramma</translation>
    </message>
    <message>
        <source>At this width the diagram takes %1 sheets, which are in %2.</source>
        <translation>A questa larghezza il diagramma occupa %1 fogli, che si trovano in %2.</translation>
    </message>
    <message>
        <source>--style and --results are for diagrams: end the name in .svg, .pdf or .png.</source>
        <translation>--style e --results valgono per i diagrammi: termina il nome in .svg, .pdf o .png.</translation>
    </message>
    <message>
        <source>This is about “%1” with the project&apos;s own values, not with those of “%2”.</source>
        <translation>Riguarda “%1” con i valori del progetto, non con quelli di “%2”.</translation>
    </message>
    <message>
        <source>This does not suit “%1”, so it is about “%2”.</source>
        <translation>Non si applica a “%1”, quindi riguarda “%2”.</translation>
    </message>
    <message>
        <source>The editor cannot open on the display “%1”. Check that it runs and that you may use it. The subcommands need none.</source>
        <translation>L’editor non può aprirsi sullo schermo “%1”. Controlla che sia attivo e che tu possa usarlo. I sottocomandi non ne hanno bisogno.</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window, and has been reloaded. Undo brings back what was here.</source>
        <translation>“%1” è stato modificato fuori da questa finestra ed è stato ricaricato. Annulla ripristina la versione precedente.</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window.</source>
        <translation>“%1” è stato modificato fuori da questa finestra.</translation>
    </message>
    <message>
        <source>Overwriting it loses those changes. To keep both versions, save yours under another name.</source>
        <translation>Sovrascrivendolo quelle modifiche andranno perse. Per tenere entrambe le versioni, salva la tua con un altro nome.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ricarica</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sovrascrivi</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window. Reload it, or keep both versions by saving this one under another name.</source>
        <translation>“%1” è stato modificato fuori da questa finestra. Ricaricalo, oppure tieni entrambe le versioni salvando questa con un altro nome.</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window, and cannot be read. %2</source>
        <translation>“%1” è stato modificato fuori da questa finestra e non è leggibile. %2</translation>
    </message>
    <message>
        <source>The file of “%1” was deleted or moved. Save to keep the project.</source>
        <translation>Il file di “%1” è stato eliminato o spostato. Salva per conservare il progetto.</translation>
    </message>
    <message>
        <source>Another window has already recovered or discarded that work.</source>
        <translation>Un&apos;altra finestra ha già recuperato o scartato quel lavoro.</translation>
    </message>
    <message>
        <source>It is no longer a Nines project.</source>
        <translation>Non è più un progetto di Nines.</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Modifica lo stile</translation>
    </message>
    <message>
        <source>Overridden here: %1</source>
        <translation>Ridefiniti qui: %1</translation>
    </message>
    <message>
        <source>Edits apply to every use. Right-click a parameter to override it in “%1” alone.</source>
        <translation>Le modifiche valgono per ogni uso. Fai clic destro su un parametro per ridefinirlo solo in “%1”.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>Indietr&amp;o</translation>
    </message>
    <message>
        <source>For&amp;ward</source>
        <translation>A&amp;vanti</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annullato: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Ripetuto: %1</translation>
    </message>
    <message>
        <source>The list has more than %1 values.</source>
        <translation>L’elenco ha più di %1 valori.</translation>
    </message>
    <message>
        <source>In “%1”, part the values with semicolons, and write decimals with a point.</source>
        <translation>In “%1”, separa i valori con il punto e virgola e scrivi i decimali con il punto.</translation>
    </message>
    <message>
        <source>“%1” is no range. Write one as in 500 to 100 by 100.</source>
        <translation>“%1” non è un intervallo. Scrivilo come 500 to 100 by 100.</translation>
    </message>
    <message>
        <source>“%1” is not a finite number.</source>
        <translation>“%1” non è un numero finito.</translation>
    </message>
    <message>
        <source>“%1” mixes times and rates.</source>
        <translation>“%1” mescola tempi e tassi.</translation>
    </message>
    <message>
        <source>The step of “%1” is too small: a list has at most %2 values.</source>
        <translation>Il passo di “%1” è troppo piccolo: un elenco ha al massimo %2 valori.</translation>
    </message>
    <message>
        <source>%1 more not shown</source>
        <translation>altri %1 non mostrati</translation>
    </message>
    <message>
        <source>Parameter shown as</source>
        <translation>Parametro mostrato come</translation>
    </message>
    <message>
        <source>Measure shown as</source>
        <translation>Misura mostrata come</translation>
    </message>
    <message>
        <source>At least, for single parameters</source>
        <translation>Almeno, per singoli parametri</translation>
    </message>
    <message>
        <source>At most, for single parameters</source>
        <translation>Al più, per singoli parametri</translation>
    </message>
    <message>
        <source>The downtime of %1, split through every level of its submodels. The shares within a part add up to its own.</source>
        <translation>Il fermo di %1, ripartito su tutti i livelli dei suoi sottomodelli. Le quote interne a una parte danno come somma la sua.</translation>
    </message>
    <message>
        <source>The single causes of downtime, the largest first.</source>
        <translation>Le singole cause di fermo, dalla maggiore alla minore.</translation>
    </message>
    <message>
        <source>What was treated as uncertain, and the distribution from which it was drawn.</source>
        <translation>Ciò che è stato trattato come incerto, e la distribuzione da cui è stato estratto.</translation>
    </message>
    <message>
        <source>overridden in %1</source>
        <translation>ridefinito in %1</translation>
    </message>
    <message>
        <source>It is lowest in “%1” and highest in “%2”.</source>
        <translation>Il valore è minimo in “%1” e massimo in “%2”.</translation>
    </message>
    <message>
        <source>Every scenario meets the target.</source>
        <translation>Tutti gli scenari raggiungono l&apos;obiettivo.</translation>
    </message>
    <message>
        <source>The target is missed in %1.</source>
        <translation>L&apos;obiettivo è mancato in %1.</translation>
    </message>
    <message>
        <source>%1 in each scenario.</source>
        <translation>%1 in ogni scenario.</translation>
    </message>
    <message>
        <source>What each scenario changes, and the result. All other parameters keep their nominal values.</source>
        <translation>Che cosa cambia ogni scenario, e il risultato. Tutti gli altri parametri restano al valore nominale.</translation>
    </message>
    <message>
        <source>%1 against %2.</source>
        <translation>%1 in funzione di %2.</translation>
    </message>
    <message>
        <source>%1 at chosen values of %2. The bold row is where it reaches the target.</source>
        <translation>%1 per alcuni valori di %2. Nella riga in grassetto raggiunge l’obiettivo.</translation>
    </message>
    <message>
        <source>%1 at chosen values of %2.</source>
        <translation>%1 per alcuni valori di %2.</translation>
    </message>
    <message>
        <source>nominal and critical</source>
        <translation>nominale e critico</translation>
    </message>
    <message>
        <source>critical</source>
        <translation>critico</translation>
    </message>
    <message>
        <source>A value of 0 has no inverse.</source>
        <translation>Il valore 0 non ha inverso.</translation>
    </message>
    <message>
        <source>The value of %1 at which the target is reached, for several values of %2.</source>
        <translation>Il valore di %1 a cui si raggiunge l’obiettivo, per diversi valori di %2.</translation>
    </message>
    <message>
        <source>%1 against %2, for several values of %3</source>
        <translation>%1 in funzione di %2, per diversi valori di %3</translation>
    </message>
    <message>
        <source>Each diamond marks where a curve reaches the target.</source>
        <translation>Ogni rombo indica dove una curva raggiunge l’obiettivo.</translation>
    </message>
    <message>
        <source>%1 over %2 and %3.</source>
        <translation>%1 al variare di %2 e %3.</translation>
    </message>
    <message>
        <source>The line parts the values that meet the target from those that miss it.</source>
        <translation>La linea separa i valori che rispettano l’obiettivo da quelli che lo mancano.</translation>
    </message>
    <message>
        <source>The mean of the samples is %1.</source>
        <translation>La media dei campioni è %1.</translation>
    </message>
    <message>
        <source>The quantiles of the result, with the median in bold. Each row gives the value below which that share of the samples lies.</source>
        <translation>I quantili del risultato, con la mediana in grassetto. Ogni riga dà il valore sotto il quale cade quella quota dei campioni.</translation>
    </message>
    <message>
        <source>How the samples spread around the nominal result.</source>
        <translation>Come si distribuiscono i campioni attorno al risultato nominale.</translation>
    </message>
    <message>
        <source>The sensitivity to %1, in a band that holds %2 of the samples of the other parameters.</source>
        <translation>La sensibilità a %1, in una banda che contiene il %2 dei campioni degli altri parametri.</translation>
    </message>
    <message>
        <source>Number inspected</source>
        <translation>Numero di ispezionati</translation>
    </message>
    <message>
        <source>Age at entry</source>
        <translation>Età all&apos;ingresso</translation>
    </message>
    <message>
        <source>Kind of censoring</source>
        <translation>Tipo di censura</translation>
    </message>
    <message>
        <source>Failure mode</source>
        <translation>Modo di guasto</translation>
    </message>
    <message>
        <source>Date of the failure</source>
        <translation>Data del guasto</translation>
    </message>
    <message>
        <source>Date of restoration</source>
        <translation>Data del ripristino</translation>
    </message>
    <message>
        <source>Length of the outage</source>
        <translation>Durata del fermo</translation>
    </message>
    <message>
        <source>Date of installation</source>
        <translation>Data di installazione</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>Apparato</translation>
    </message>
    <message>
        <source>Perhaps the asset</source>
        <translation>Forse l&apos;apparato</translation>
    </message>
    <message>
        <source>To be chosen</source>
        <translation>Da scegliere</translation>
    </message>
    <message>
        <source>The flag is %1, but it must be 0 or 1. For other codes, give the column the role “mode”, and name the code of a failure as the mode to fit (--mode).</source>
        <translation>L&apos;indicatore è %1, ma deve essere 0 o 1. Per altri codici, dai alla colonna il ruolo “mode” e indica il codice del guasto come modo da adattare (--mode).</translation>
    </message>
    <message>
        <source>Failed or censored</source>
        <translation>Guasto o censurato</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>“%1” (%2)</translation>
    </message>
    <message>
        <source>Columns used: %1.</source>
        <translation>Colonne usate: %1.</translation>
    </message>
    <message>
        <source>The growth models, ranked by Akaike&apos;s criterion. The best is: %1. One whose ΔAIC is below about 4 describes the data nearly as well.</source>
        <translation>I modelli di crescita, ordinati secondo il criterio di Akaike. Il migliore è: %1. Uno con ΔAIC sotto 4 circa descrive i dati quasi altrettanto bene.</translation>
    </message>
    <message>
        <source>The steps by which the likelihood was maximised. The last one changes the estimates only by rounding, so they have converged.</source>
        <translation>I passi con cui è stata massimizzata la verosimiglianza. L&apos;ultimo cambia le stime solo per arrotondamento, quindi c&apos;è convergenza.</translation>
    </message>
    <message>
        <source>The failures seen during the test, with the fitted model (%1) and its prediction. %2</source>
        <translation>I guasti visti durante la prova, con il modello adattato (%1) e la sua previsione. %2</translation>
    </message>
    <message>
        <source>The rate of failures during the test, observed and fitted (%1). By the model, it is %2 1/%3 at the end of the test.</source>
        <translation>Il tasso dei guasti durante la prova, osservato e adattato (%1). Secondo il modello è %2 1/%3 alla fine della prova.</translation>
    </message>
    <message>
        <source>A proportion takes no choice of times, of their end, or of failure modes.</source>
        <translation>Una proporzione non ammette la scelta dei tempi, della loro fine o dei modi di guasto.</translation>
    </message>
    <message>
        <source>The distributions that fit the data, ranked by Akaike&apos;s criterion. The best is: %1. One whose ΔAIC is below about 4 describes the data nearly as well.</source>
        <translation>Le distribuzioni adattate ai dati, ordinate secondo il criterio di Akaike. La migliore è: %1. Una con ΔAIC sotto 4 circa descrive i dati quasi altrettanto bene.</translation>
    </message>
    <message>
        <source>The survival curve falls to 0 at %1 %2, when the few units under watch have failed and others have yet to enter. The fit does not depend on it.</source>
        <translation>La curva di sopravvivenza scende a 0 a %1 %2, quando le poche unità osservate si sono guastate e altre devono ancora entrare. L&apos;adattamento non ne dipende.</translation>
    </message>
    <message>
        <source>Failure modes</source>
        <translation>Modi di guasto</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Constant rate (%1)</source>
        <translation>Tasso costante (%1)</translation>
    </message>
    <message>
        <source>The failures of each mode, and its rate if that is constant. The most frequent is “%1”.</source>
        <translation>I guasti di ogni modo, e il suo tasso se è costante. Il più frequente è “%1”.</translation>
    </message>
    <message>
        <source>Only the outages of these modes are fitted: %1.</source>
        <translation>Sono adattati solo i fermi di questi modi: %1.</translation>
    </message>
    <message>
        <source>Only these modes count as failures, and the others as censored: %1.</source>
        <translation>Solo questi modi contano come guasti, e gli altri come censurati: %1.</translation>
    </message>
    <message>
        <source>All %1 failure modes are fitted together.</source>
        <translation>Tutti i %1 modi di guasto sono adattati insieme.</translation>
    </message>
    <message>
        <source>A failure of another mode at an unknown time censors its unit at its lower bound. Where the intervals are wide, that overstates the rate.</source>
        <translation>Un guasto di altro modo in un istante ignoto censura l&apos;unità al suo limite inferiore. Se gli intervalli sono ampi, il tasso risulta sovrastimato.</translation>
    </message>
    <message>
        <source>an empty cell</source>
        <translation>una cella vuota</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>In column “%1”, these mark a censored unit: %2.</source>
        <translation>Nella colonna “%1” indicano un&apos;unità censurata: %2.</translation>
    </message>
    <message>
        <source>Observed availability</source>
        <translation>Disponibilità osservata</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Fermi</translation>
    </message>
    <message>
        <source>Up time (%1)</source>
        <translation>Tempo di funzionamento (%1)</translation>
    </message>
    <message>
        <source>Down time (%1)</source>
        <translation>Tempo di fermo (%1)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tutti</translation>
    </message>
    <message>
        <source>The observed availability is %1: the share of up time, from each asset&apos;s first failure to the end of the observation.</source>
        <translation>La disponibilità osservata è %1: la quota di funzionamento, dal primo guasto di ogni apparato alla fine dell&apos;osservazione.</translation>
    </message>
    <message>
        <source>The observed availability is %1: the share of up time, from each asset&apos;s first failure to its last restoration.</source>
        <translation>La disponibilità osservata è %1: la quota di funzionamento, dal primo guasto di ogni apparato al suo ultimo ripristino.</translation>
    </message>
    <message>
        <source>The time that each asset spent up and down.</source>
        <translation>Il tempo che ogni apparato ha passato in funzione e fermo.</translation>
    </message>
    <message>
        <source>Up time</source>
        <translation>Tempo di funzionamento</translation>
    </message>
    <message>
        <source>Down time</source>
        <translation>Tempo di fermo</translation>
    </message>
    <message>
        <source>Times between outages: %1. Censored: %2.</source>
        <translation>Tempi tra i fermi: %1. Censurati: %2.</translation>
    </message>
    <message>
        <source>Lengths of outages: %1. Censored: %2.</source>
        <translation>Durate dei fermi: %1. Censurate: %2.</translation>
    </message>
    <message>
        <source>By column “%1”, some outages may be no failures, but all count as such. Choose the modes that are (--mode).</source>
        <translation>Secondo la colonna “%1” alcuni fermi possono non essere guasti, ma contano tutti come tali. Scegli i modi che lo sono (--mode).</translation>
    </message>
    <message>
        <source>The log has no dates of restoration, so each time runs from one failure to the next.</source>
        <translation>Il registro non ha date di ripristino, quindi ogni tempo va da un guasto al successivo.</translation>
    </message>
    <message>
        <source>This is a log of outages. Choose the times to fit: those between the outages (--times up), or their lengths (--times down).</source>
        <translation>Questo è un registro dei fermi. Scegli i tempi da adattare: quelli tra i fermi (--times up) o le loro durate (--times down).</translation>
    </message>
    <message>
        <source>Column “%1” holds dates, and no lengths of time. To fit the times between them, choose the up times (--times up).</source>
        <translation>La colonna “%1” contiene date, non durate. Per adattare i tempi tra di esse, scegli i tempi di funzionamento (--times up).</translation>
    </message>
    <message>
        <source>The dates are not used. To fit by them, choose the up or the down times (--times).</source>
        <translation>Le date non sono usate. Per usarle, scegli i tempi di funzionamento o di fermo (--times).</translation>
    </message>
    <message>
        <source>Outages with no time in column “%1” are left out: %2.</source>
        <translation>I fermi senza un tempo nella colonna “%1” sono tralasciati: %2.</translation>
    </message>
    <message>
        <source>The end of the observation (--until) goes with dates of installation, or with the up or down times of a log (--times).</source>
        <translation>La fine dell&apos;osservazione (--until) si usa con le date di installazione, o con i tempi di funzionamento o di fermo di un registro (--times).</translation>
    </message>
    <message>
        <source>The failures are taken to happen at exactly those times, and no unit to outlast them. If they were found at inspections, give the times the role “period”, and add a column “suspensions” for the survivors.</source>
        <translation>Si assume che i guasti avvengano esattamente a quei tempi, e che nessuna unità duri di più. Se sono stati trovati durante ispezioni, dai ai tempi il ruolo “period” e aggiungi una colonna “suspensions” per le unità superstiti.</translation>
    </message>
    <message>
        <source>The data are too few to judge the fit by.</source>
        <translation>I dati sono troppo pochi per giudicare l&apos;adattamento.</translation>
    </message>
    <message>
        <source>The fit lies within the band at every step, so the data do not speak against it.</source>
        <translation>L&apos;adattamento resta nella banda a ogni gradino, quindi i dati non lo smentiscono.</translation>
    </message>
    <message>
        <source>The fit lies outside the band at %1 of %2 steps, which chance can explain.</source>
        <translation>L&apos;adattamento esce dalla banda in %1 gradini su %2, il che può essere dovuto al caso.</translation>
    </message>
    <message>
        <source>The fit lies outside the band at %1 of %2 steps, so it describes the data only roughly.</source>
        <translation>L&apos;adattamento esce dalla banda in %1 gradini su %2, quindi descrive i dati solo all&apos;incirca.</translation>
    </message>
    <message>
        <source>Probability of surviving, from %1 %2</source>
        <translation>Probabilità di sopravvivere, da %1 %2</translation>
    </message>
    <message>
        <source>The share of the times that exceed each value (%1), with its %2 band and the fitted distribution (%3). %4</source>
        <translation>La quota dei tempi che superano ogni valore (%1), con la sua banda al %2 e la distribuzione adattata (%3). %4</translation>
    </message>
    <message>
        <source>How the times are spread, with censoring allowed for, beside the fitted density (%1). They are most frequent between %2 and %3 %4.</source>
        <translation>Come sono distribuiti i tempi, tenuto conto della censura, accanto alla densità adattata (%1). Sono più frequenti tra %2 e %3 %4.</translation>
    </message>
    <message>
        <source>The data on scales that make the fitted distribution (%1) a straight line. They lie close to one (r² = %2), as they should.</source>
        <translation>I dati su scale che rendono la distribuzione adattata (%1) una retta. Stanno vicini a una retta (r² = %2), come devono.</translation>
    </message>
    <message>
        <source>The data on scales that make the fitted distribution (%1) a straight line. They stray from one (r² = %2): a bend points to another distribution, or to mixed modes.</source>
        <translation>I dati su scale che rendono la distribuzione adattata (%1) una retta. Se ne scostano (r² = %2): una curvatura indica un&apos;altra distribuzione, o più modi di guasto.</translation>
    </message>
    <message>
        <source>The steps of the survival curve, which assumes no distribution, with their confidence bounds.</source>
        <translation>I gradini della curva di sopravvivenza, che non presuppone alcuna distribuzione, con i loro limiti di confidenza.</translation>
    </message>
    <message>
        <source>Those in the table</source>
        <translation>Quelli della tabella</translation>
    </message>
    <message>
        <source>Up times</source>
        <translation>Di funzionamento</translation>
    </message>
    <message>
        <source>Down times</source>
        <translation>Di fermo</translation>
    </message>
    <message>
        <source>Times to fit</source>
        <translation>Tempi da adattare</translation>
    </message>
    <message>
        <source>Of an outage log: the times between its outages, or their lengths.</source>
        <translation>Di un registro dei fermi: i tempi tra i fermi, o le loro durate.</translation>
    </message>
    <message>
        <source>Observed until</source>
        <translation>Osservato fino al</translation>
    </message>
    <message>
        <source>For a table of dates, such as 2025-12-31. What goes on then is censored.</source>
        <translation>Per una tabella di date, ad esempio 2025-12-31. Ciò che allora è in corso viene censurato.</translation>
    </message>
    <message>
        <source>Those to fit; the others count as censored. All if empty.</source>
        <translation>Quelli da adattare; gli altri contano come censurati. Tutti se vuoto.</translation>
    </message>
    <message>
        <source>A failure mode is chosen, but no column has the role “mode”.</source>
        <translation>È scelto un modo di guasto, ma nessuna colonna ha il ruolo “mode”.</translation>
    </message>
    <message>
        <source>Column “%1” has no failure mode “%2”. It has: %3.</source>
        <translation>La colonna “%1” non ha il modo di guasto “%2”. Ha: %3.</translation>
    </message>
    <message>
        <source>With dates of installation, each row is the life of one unit, and no outage.</source>
        <translation>Con le date di installazione, ogni riga è la vita di un&apos;unità e non un fermo.</translation>
    </message>
    <message>
        <source>The outage ends at %1, before it begins at %2. Correct the dates, or give their time zone if the clocks were put back (--time-zone).</source>
        <translation>Il fermo finisce il %1, prima di cominciare il %2. Correggi le date, o indica il loro fuso orario se gli orologi sono stati riportati indietro (--time-zone).</translation>
    </message>
    <message>
        <source>Every outage begins after the end of the observation (--until).</source>
        <translation>Tutti i fermi cominciano dopo la fine dell&apos;osservazione (--until).</translation>
    </message>
    <message>
        <source>Outages that begin after the end of the observation are left out: %1.</source>
        <translation>I fermi che cominciano dopo la fine dell&apos;osservazione sono tralasciati: %1.</translation>
    </message>
    <message>
        <source>The outages with no asset are taken to be those of one more.</source>
        <translation>I fermi senza apparato sono attribuiti a un apparato in più.</translation>
    </message>
    <message>
        <source>“%1” and “%2”</source>
        <translation>“%1” e “%2”</translation>
    </message>
    <message>
        <source>Assets with nearly the same name count as different ones: %1.</source>
        <translation>Gli apparati con nomi quasi uguali contano come diversi: %1.</translation>
    </message>
    <message>
        <source>%1 with row %2</source>
        <translation>%1 con la riga %2</translation>
    </message>
    <message>
        <source>The log has no clock times, so outages of one day are taken to follow each other at once: %1.</source>
        <translation>Il registro non ha orari, quindi si assume che i fermi di uno stesso giorno si susseguano senza pausa: %1.</translation>
    </message>
    <message>
        <source>Outages that overlap count as one: %1.</source>
        <translation>I fermi che si sovrappongono contano come uno: %1.</translation>
    </message>
    <message>
        <source>If they are outages of different assets, give the column that names those the role “asset”.</source>
        <translation>Se sono fermi di apparati diversi, dai il ruolo “asset” alla colonna che li nomina.</translation>
    </message>
    <message>
        <source>Outages that are still open are censored at the end of the observation: %1.</source>
        <translation>I fermi ancora aperti sono censurati alla fine dell&apos;osservazione: %1.</translation>
    </message>
    <message>
        <source>Outages that are still open are censored at the last date in the log: %1.</source>
        <translation>I fermi ancora aperti sono censurati all&apos;ultima data del registro: %1.</translation>
    </message>
    <message>
        <source>Outages that are open though their asset has failed again are left out, with the up time that follows them: %1.</source>
        <translation>I fermi rimasti aperti benché l&apos;apparato si sia guastato di nuovo sono tralasciati, con il tempo di funzionamento che li segue: %1.</translation>
    </message>
    <message>
        <source>row %1 (%2)</source>
        <translation>riga %1 (%2)</translation>
    </message>
    <message>
        <source>The log has no up time: no asset fails again after an outage. Give the end of the observation, as in --until 2025-12-31.</source>
        <translation>Il registro non ha tempi di funzionamento: nessun apparato si guasta di nuovo dopo un fermo. Indica la fine dell&apos;osservazione, come in --until 2025-12-31.</translation>
    </message>
    <message>
        <source>No column is known to hold the dates of restoration (the role “restored-at”), or the lengths of the outages (“length”).</source>
        <translation>Non si sa quale colonna contenga le date di ripristino (ruolo “restored-at”) o le durate dei fermi (“length”).</translation>
    </message>
    <message>
        <source>Outages: %1. Assets: %2. First failure: %3. Last: %4.</source>
        <translation>Fermi: %1. Apparati: %2. Primo guasto: %3. Ultimo: %4.</translation>
    </message>
    <message>
        <source>%1: what the data say of each quantity. With %2 confidence, its true value lies between the lower and the upper bound.</source>
        <translation>%1: ciò che i dati dicono di ogni grandezza. Con confidenza del %2, il valore vero sta tra il limite inferiore e quello superiore.</translation>
    </message>
    <message>
        <source>Does column “%1” name the asset?</source>
        <translation>La colonna “%1” indica l&apos;apparato?</translation>
    </message>
    <message>
        <source>What does column “%1” hold? The result may depend on it.</source>
        <translation>Che cosa contiene la colonna “%1”? Il risultato può dipenderne.</translation>
    </message>
    <message>
        <source>Column “%1” holds flags, but its name does not tell whether 1 means censored or failed. Choose above the column, or pass --flag censored or --flag failed. If it means neither, pass --column &quot;%1=unused&quot;.</source>
        <translation>La colonna “%1” contiene indicatori, ma il suo nome non dice se 1 significa censurato o guasto. Scegli sopra la colonna, o passa --flag censored o --flag failed. Se non significa nessuno dei due, passa --column &quot;%1=unused&quot;.</translation>
    </message>
    <message>
        <source>Choose its role above it, or pass --column &quot;%1=ROLE&quot; with a role such as: %2.</source>
        <translation>Scegli il ruolo sopra di essa, o passa --column &quot;%1=RUOLO&quot; con un ruolo come: %2.</translation>
    </message>
    <message>
        <source>Also in doubt: %1. One answer may settle them, and --columns gives all roles in order.</source>
        <translation>In dubbio anche: %1. Una sola risposta può bastare, e --columns dà tutti i ruoli in ordine.</translation>
    </message>
    <message>
        <source>Column “%1” holds dates, which are no lengths of time and no counts.</source>
        <translation>La colonna “%1” contiene date, che non sono né durate né conteggi.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” tells no fate. Write “failed”, “censored”, “left” or “interval”, or give the column the role “mode”.</source>
        <translation>“%1” nella colonna “%2” non indica un esito. Scrivi “failed”, “censored”, “left” o “interval”, o dai alla colonna il ruolo “mode”.</translation>
    </message>
    <message>
        <source>Column “%1” holds text. Import the table again, with only numbers in it.</source>
        <translation>La colonna “%1” contiene testo. Importa di nuovo la tabella, con soli numeri in quella colonna.</translation>
    </message>
    <message>
        <source>Column “%1” says that the unit failed, but column “%2” says “%3”. Correct one of them, or leave it unused.</source>
        <translation>La colonna “%1” dice che l&apos;unità si è guastata, ma la colonna “%2” dice “%3”. Correggine una, o lasciala inutilizzata.</translation>
    </message>
    <message>
        <source>Choose each column&apos;s role above it, or name it as in --column Hours=time, or list all roles in order with --columns.</source>
        <translation>Scegli il ruolo sopra ogni colonna, o indicalo come in --column Ore=time, o elenca tutti i ruoli in ordine con --columns.</translation>
    </message>
    <message>
        <source>The unit comes under watch at %1, but its life ends by then. Give both as ages of the unit, or leave the column “%2” unused.</source>
        <translation>L&apos;unità entra in osservazione a %1, ma la sua vita è già finita. Dai entrambi i valori come età dell&apos;unità, o lascia inutilizzata la colonna “%2”.</translation>
    </message>
    <message>
        <source>The row is left-censored, but its lower bound says that the unit worked until %1. Correct one of them.</source>
        <translation>La riga è censurata a sinistra, ma il suo limite inferiore dice che l&apos;unità ha funzionato fino a %1. Correggi uno dei due.</translation>
    </message>
    <message>
        <source>The number inspected goes with just a time and the number of failures that were found.</source>
        <translation>Il numero di ispezionati si usa solo con un tempo e con il numero dei guasti trovati.</translation>
    </message>
    <message>
        <source>So many units cannot have failed by then. Correct the row.</source>
        <translation>Non è possibile che tante unità fossero già guaste. Correggi la riga.</translation>
    </message>
    <message>
        <source>The row is interval-censored, which takes a lower and an upper bound.</source>
        <translation>La riga è censurata per intervallo, il che richiede un limite inferiore e uno superiore.</translation>
    </message>
    <message>
        <source>Late entry needs one row for each unit, with its age at entry and at the end.</source>
        <translation>L&apos;ingresso ritardato richiede una riga per ogni unità, con la sua età all&apos;ingresso e alla fine.</translation>
    </message>
    <message>
        <source>Column “%1” only rises, so it is read as cumulative times. If it holds the times between failures, give it the role “interval” (--column).</source>
        <translation>La colonna “%1” non fa che crescere, quindi è letta come tempi cumulati. Se contiene i tempi tra i guasti, dalle il ruolo “interval” (--column).</translation>
    </message>
    <message>
        <source>Column “%1” is read as the times between failures. If it holds failures per period, give it the role “failures” (--column).</source>
        <translation>La colonna “%1” è letta come tempi tra i guasti. Se contiene i guasti per periodo, dalle il ruolo “failures” (--column).</translation>
    </message>
    <message>
        <source>Entered late: %1.</source>
        <translation>Entrate in ritardo: %1.</translation>
    </message>
    <message>
        <source>The unit fails before it is installed. Correct one of the dates.</source>
        <translation>L&apos;unità si guasta prima di essere installata. Correggi una delle date.</translation>
    </message>
    <message>
        <source>Dates of installation go with neither dates of restoration nor kinds of censoring.</source>
        <translation>Le date di installazione non si usano né con le date di ripristino né con i tipi di censura.</translation>
    </message>
    <message>
        <source>The unit has not failed, so its life runs to the end of the observation. Give that date, as in --until 2025-12-31.</source>
        <translation>L&apos;unità non si è guastata, quindi la sua vita arriva alla fine dell&apos;osservazione. Indica quella data, come in --until 2025-12-31.</translation>
    </message>
    <message>
        <source>Rows: %1. Still in service: %2.</source>
        <translation>Righe: %1. Ancora in servizio: %2.</translation>
    </message>
    <message>
        <source>No column is known to hold the dates of the failures, which is the role “failed-at”.</source>
        <translation>Non si sa quale colonna contenga le date dei guasti, cioè il ruolo “failed-at”.</translation>
    </message>
    <message>
        <source>Column “%1” could not be read as dates. Import it again with the order of its days and months (--dates dmy or --dates mdy), or correct what the import reports.</source>
        <translation>Non è stato possibile leggere la colonna “%1” come date. Importala di nuovo con l&apos;ordine di giorni e mesi (--dates dmy o --dates mdy), o correggi ciò che l&apos;importazione segnala.</translation>
    </message>
    <message>
        <source>Of the columns “%1” and “%2”, only one holds dates.</source>
        <translation>Delle colonne “%1” e “%2”, solo una contiene date.</translation>
    </message>
    <message>
        <source>the end of the observation (--until)</source>
        <translation>la fine dell&apos;osservazione (--until)</translation>
    </message>
    <message>
        <source>“%1” must be a number, like those of column “%2”.</source>
        <translation>“%1” deve essere un numero, come quelli della colonna “%2”.</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>nessun valore</translation>
    </message>
    <message>
        <source>It is %1, so the values that override it cannot follow it in proportion.</source>
        <translation>Vale %1, quindi i valori che lo ridefiniscono non possono seguirlo in proporzione.</translation>
    </message>
    <message>
        <source>The values in %1 change in proportion to %2.</source>
        <translation>I valori in %1 cambiano in proporzione a %2.</translation>
    </message>
    <message>
        <source>“%1” is overridden in %2, so changing it has no effect there.</source>
        <translation>“%1” è ridefinito in %2, quindi cambiarlo lì non ha effetto.</translation>
    </message>
    <message>
        <source>To include those values, vary them too (--vary-overrides).</source>
        <translation>Per includere quei valori, varia anche quelli (--vary-overrides).</translation>
    </message>
    <message>
        <source>Vary the overriding values</source>
        <translation>Varia i valori ridefiniti</translation>
    </message>
    <message>
        <source>Where a block overrides a parameter, its value changes in proportion; in a ranking it gets a row of its own.</source>
        <translation>Dove un blocco ridefinisce un parametro, il suo valore cambia in proporzione; in una classifica ha una riga propria.</translation>
    </message>
    <message>
        <source>The value of %1 in “%2”</source>
        <translation>Il valore di %1 in “%2”</translation>
    </message>
    <message>
        <source>The nines gained by a second copy of each part, of every part and of the whole system.</source>
        <translation>I nove guadagnati con una seconda copia di ciascuna parte, di tutte le parti e dell&apos;intero sistema.</translation>
    </message>
    <message>
        <source>Each row gives the system with only that copy added, the best single part first.</source>
        <translation>Ogni riga dà il sistema con la sola aggiunta di quella copia, a partire dalla parte singola migliore.</translation>
    </message>
    <message>
        <source>The components by the index “%1”: improving those at the top helps most.</source>
        <translation>I componenti secondo l&apos;indice “%1”: migliorare i primi giova di più.</translation>
    </message>
    <message>
        <source>The larger an index, the more the component matters.</source>
        <translation>Più grande è un indice, più il componente conta.</translation>
    </message>
    <message>
        <source>The smallest come first.</source>
        <translation>I più piccoli vengono per primi.</translation>
    </message>
    <message>
        <source>The likeliest come first: they are the ways to fail that matter most.</source>
        <translation>I più probabili vengono per primi: sono i modi di guastarsi che contano di più.</translation>
    </message>
    <message>
        <source>The likeliest come first: they are what the system relies on most.</source>
        <translation>I più probabili vengono per primi: sono quelli su cui il sistema fa più affidamento.</translation>
    </message>
    <message>
        <source>How many cut sets there are of each order, which is their number of members. It takes at least as many failures as the lowest order to bring the system down.</source>
        <translation>Quanti insiemi di taglio ci sono per ogni ordine, cioè per numero di membri. Per fermare il sistema servono almeno tanti guasti quanto è l&apos;ordine minimo.</translation>
    </message>
    <message>
        <source>How many path sets there are of each order, which is their number of members. The system needs at least as many working parts as the lowest order.</source>
        <translation>Quanti cammini ci sono per ogni ordine, cioè per numero di membri. Al sistema servono almeno tante parti funzionanti quanto è l&apos;ordine minimo.</translation>
    </message>
    <message>
        <source>The single points of failure: any one of these brings the system down by itself.</source>
        <translation>I singoli punti di guasto: ciascuno di essi ferma da solo il sistema.</translation>
    </message>
    <message>
        <source>If empty: the parameter mission_time, or else the steady state, or the mission time where there is none.</source>
        <translation>Se vuoto: il parametro mission_time, altrimenti il regime, o il tempo di missione dove non c&apos;è regime.</translation>
    </message>
    <message>
        <source>A time cannot be negative.</source>
        <translation>Un tempo non può essere negativo.</translation>
    </message>
    <message>
        <source>The fewest and the most tokens that each place of “%1” holds in any reachable marking. No place grows without bound.</source>
        <translation>Il minimo e il massimo numero di token di ogni posto di “%1” nelle marcature raggiungibili. Nessun posto cresce senza limite.</translation>
    </message>
    <message>
        <source>Whether each transition of “%1” can go on firing. One that never fires usually points to a mistake in the model.</source>
        <translation>Se ogni transizione di “%1” può continuare a scattare. Una che non scatta mai indica di solito un errore nel modello.</translation>
    </message>
    <message>
        <source>The markings of “%1” in which nothing can fire: once in one of them, the net stays there.</source>
        <translation>Le marcature di “%1” in cui nulla può scattare: giunta in una di esse, la rete vi rimane.</translation>
    </message>
    <message>
        <source>The likeliest is “%1”, with probability %2.</source>
        <translation>Il più probabile è “%1”, con probabilità %2.</translation>
    </message>
    <message>
        <source>Each row says how likely the state is, how long a stay in it lasts, and how often it is left.</source>
        <translation>Ogni riga dice quanto è probabile lo stato, quanto dura una permanenza e quanto spesso viene lasciato.</translation>
    </message>
    <message>
        <source>Each entry is the probability of one step from a state to another.</source>
        <translation>Ogni elemento è la probabilità di un passo da uno stato a un altro.</translation>
    </message>
    <message>
        <source>Each entry is the rate from a state to another, and a diagonal holds minus the rate of leaving.</source>
        <translation>Ogni elemento è il tasso da uno stato a un altro, e la diagonale contiene l&apos;opposto del tasso di uscita.</translation>
    </message>
    <message>
        <source>The markings in which “%1” spends time, each with its name as a state of the chain.</source>
        <translation>Le marcature in cui “%1” trascorre del tempo, ciascuna con il suo nome come stato della catena.</translation>
    </message>
    <message>
        <source>Of all the places, this one&apos;s count varies most. Its mean is %1.</source>
        <translation>Tra tutti i posti, è quello il cui contenuto varia di più. La sua media è %1.</translation>
    </message>
    <message>
        <source>Each row says how many tokens the place holds on average, and how likely it is to hold any.</source>
        <translation>Ogni riga dice quanti token contiene in media il posto, e con quale probabilità ne contiene qualcuno.</translation>
    </message>
    <message>
        <source>The throughput is how often each fires, on average.</source>
        <translation>Il throughput è la frequenza media con cui ciascuna scatta.</translation>
    </message>
    <message>
        <source>Each row gives the probability that the place holds exactly that many.</source>
        <translation>Ogni riga dà la probabilità che il posto ne contenga esattamente quel numero.</translation>
    </message>
    <message>
        <source>The unavailability is %1.</source>
        <translation>L&apos;indisponibilità è %1.</translation>
    </message>
    <message>
        <source>%1 the %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, with %2 of each element.</source>
        <translation>%1, con %2 di ogni elemento.</translation>
    </message>
    <message>
        <source>The measures that the study asks for, with their errors.</source>
        <translation>Le misure richieste dallo studio, con i loro errori.</translation>
    </message>
    <message>
        <source>The values that “%1” computes, with their errors.</source>
        <translation>I valori calcolati da “%1”, con i loro errori.</translation>
    </message>
    <message>
        <source>Every point that “%1” computed: %2</source>
        <translation>Tutti i punti calcolati da “%1”: %2</translation>
    </message>
    <message>
        <source>The tables of this report hold every point that was computed.</source>
        <translation>Le tabelle di questa relazione contengono tutti i punti calcolati.</translation>
    </message>
    <message>
        <source>The places of %1, with the tokens that each holds at the start.</source>
        <translation>I posti di %1, con i token che ciascuno contiene all&apos;inizio.</translation>
    </message>
    <message>
        <source>The transitions of %1, with all their arcs. Unless it is given, a multiplicity, a weight, a priority or a number of servers is 1, and there is no guard.</source>
        <translation>Le transizioni di %1, con tutti i loro archi. Se non sono indicati, molteplicità, peso, priorità e numero di serventi valgono 1, e non c&apos;è guardia.</translation>
    </message>
    <message>
        <source>Takes from</source>
        <translation>Preleva da</translation>
    </message>
    <message>
        <source>Puts into</source>
        <translation>Deposita in</translation>
    </message>
    <message>
        <source>Inhibited by</source>
        <translation>Inibita da</translation>
    </message>
    <message>
        <source>The states of %1, and every transition that leaves each of them.</source>
        <translation>Gli stati di %1, e tutte le transizioni che escono da ciascuno.</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Porta a</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>The gates of %1, each with its inputs in their order.</source>
        <translation>Le porte di %1, ciascuna con i suoi ingressi in ordine.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Ingressi</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>The events of %1, and what makes each occur. An event that is named under several gates is one and the same.</source>
        <translation>Gli eventi di %1, e ciò che fa accadere ciascuno. Un evento nominato sotto più porte è sempre lo stesso.</translation>
    </message>
    <message>
        <source>The blocks of %1 and their wires. The system works while working blocks lead from the source to the sink.</source>
        <translation>I blocchi di %1 e i loro collegamenti. Il sistema funziona finché dei blocchi funzionanti portano dall&apos;inizio alla fine.</translation>
    </message>
    <message>
        <source>The groups of %1 whose members can fail together.</source>
        <translation>I gruppi di %1 i cui membri possono guastarsi insieme.</translation>
    </message>
    <message>
        <source>timed</source>
        <translation>temporizzata</translation>
    </message>
    <message>
        <source>immediate</source>
        <translation>immediata</translation>
    </message>
    <message>
        <source>%1 (mirror %2)</source>
        <translation>%1 (replica speculare %2)</translation>
    </message>
    <message>
        <source>Appendix: raw grids</source>
        <translation>Appendice: griglie grezze</translation>
    </message>
    <message>
        <source>%1 is computed as %2 varies, with all else at its nominal value.</source>
        <translation>%1 si calcola al variare di %2, con tutto il resto al valore nominale.</translation>
    </message>
    <message>
        <source>%1 is solved for the value of %2 at which it reaches its target.</source>
        <translation>%1 si risolve rispetto al valore di %2 per cui raggiunge l&apos;obiettivo.</translation>
    </message>
    <message>
        <source>%1 is computed as %2 varies, at several values of %3.</source>
        <translation>%1 si calcola al variare di %2, per diversi valori di %3.</translation>
    </message>
    <message>
        <source>%1 is computed over a grid of %2 and %3.</source>
        <translation>%1 si calcola su una griglia di %2 e %3.</translation>
    </message>
    <message>
        <source>%1 is differentiated with respect to each parameter.</source>
        <translation>%1 si deriva rispetto a ogni parametro.</translation>
    </message>
    <message>
        <source>%1 is brought to its target by changing one parameter at a time.</source>
        <translation>%1 si porta all&apos;obiettivo cambiando un parametro alla volta.</translation>
    </message>
    <message>
        <source>%1 is computed in each of the project&apos;s scenarios.</source>
        <translation>%1 si calcola in ogni scenario del progetto.</translation>
    </message>
    <message>
        <source>%1 is computed for %2 Latin hypercube samples of the uncertain parameters.</source>
        <translation>%1 si calcola per %2 campioni a ipercubo latino dei parametri incerti.</translation>
    </message>
    <message>
        <source>The critical value of %1 is found for %2 samples.</source>
        <translation>Il valore critico di %1 è cercato per %2 campioni.</translation>
    </message>
    <message>
        <source>The copies of %1 are varied.</source>
        <translation>Variano le copie di %1.</translation>
    </message>
    <message>
        <source>The search covers the designs with %1 to %2 copies of each part.</source>
        <translation>La ricerca comprende le configurazioni con un numero di copie da %1 a %2 per ogni parte.</translation>
    </message>
    <message>
        <source>The parameters that are varied, with the cost of one unit, are %1.</source>
        <translation>I parametri che variano, con il costo di un&apos;unità, sono %1.</translation>
    </message>
    <message>
        <source>The lower limits are %1.</source>
        <translation>I limiti inferiori sono %1.</translation>
    </message>
    <message>
        <source>The upper limits are %1.</source>
        <translation>I limiti superiori sono %1.</translation>
    </message>
    <message>
        <source>The budget is %1.</source>
        <translation>Il budget è %1.</translation>
    </message>
    <message>
        <source>The downtime of %1 is shared out among its parts, and theirs in turn.</source>
        <translation>Il fermo di %1 è ripartito tra le sue parti, e poi tra le loro.</translation>
    </message>
    <message>
        <source>Submodels are followed to a depth of %1.</source>
        <translation>I sottomodelli sono seguiti fino alla profondità %1.</translation>
    </message>
    <message>
        <source>The data “%1” are fitted by maximum likelihood.</source>
        <translation>I dati “%1” sono adattati per massima verosimiglianza.</translation>
    </message>
    <message>
        <source>The distribution asked for is “%1”.</source>
        <translation>La distribuzione richiesta è “%1”.</translation>
    </message>
    <message>
        <source>The data “%1” say which times are censored.</source>
        <translation>I dati “%1” indicano quali tempi sono censurati.</translation>
    </message>
    <message>
        <source>The data “%1” are fitted by maximum likelihood, with the model “%2”.</source>
        <translation>I dati “%1” sono adattati per massima verosimiglianza, con il modello “%2”.</translation>
    </message>
    <message>
        <source>The testing compression is %1.</source>
        <translation>La compressione del collaudo è %1.</translation>
    </message>
    <message>
        <source>Each failure leads to the removal of %1 faults.</source>
        <translation>Ogni guasto porta alla rimozione di %1 difetti.</translation>
    </message>
    <message>
        <source>After the last failure the test went on for %1.</source>
        <translation>Dopo l&apos;ultimo guasto il collaudo è proseguito per %1.</translation>
    </message>
    <message>
        <source>The goal is to remove %1 of the faults.</source>
        <translation>L&apos;obiettivo è rimuovere il %1 dei difetti.</translation>
    </message>
    <message>
        <source>The goal is a failure intensity of %1.</source>
        <translation>L&apos;obiettivo è un&apos;intensità di guasto di %1.</translation>
    </message>
    <message>
        <source>Reliability is predicted for durations of %1.</source>
        <translation>L&apos;affidabilità è prevista per durate di %1.</translation>
    </message>
    <message>
        <source>The iteration starts from %1.</source>
        <translation>L&apos;iterazione parte da %1.</translation>
    </message>
    <message>
        <source>The unit of the data is “%1”.</source>
        <translation>L&apos;unità dei dati è “%1”.</translation>
    </message>
    <message>
        <source>A minimal cut set of %1 is a smallest set of parts whose failure brings it down.</source>
        <translation>Un insieme di taglio minimo di %1 è un insieme irriducibile di parti il cui guasto lo ferma.</translation>
    </message>
    <message>
        <source>A minimal path set of %1 is a smallest set of parts that keeps it working.</source>
        <translation>Un cammino minimo di %1 è un insieme irriducibile di parti che lo mantiene in funzione.</translation>
    </message>
    <message>
        <source>The parts of %1 are ranked by how much they matter to it.</source>
        <translation>Le parti di %1 sono ordinate secondo quanto contano per esso.</translation>
    </message>
    <message>
        <source>%1 is solved again with a second copy of each part in turn.</source>
        <translation>%1 è risolto di nuovo con una seconda copia di una parte alla volta.</translation>
    </message>
    <message>
        <source>Simulation estimates the following: %1.</source>
        <translation>La simulazione stima quanto segue: %1.</translation>
    </message>
    <message>
        <source>The following are both solved exactly and simulated: %1.</source>
        <translation>Quanto segue è sia risolto esattamente sia simulato: %1.</translation>
    </message>
    <message>
        <source>The model studied is %1.</source>
        <translation>Il modello studiato è %1.</translation>
    </message>
    <message>
        <source>The gate %1 takes the place of the top event.</source>
        <translation>La porta %1 prende il posto dell&apos;evento di vertice.</translation>
    </message>
    <message>
        <source>The results hold at time %1.</source>
        <translation>I risultati valgono al tempo %1.</translation>
    </message>
    <message>
        <source>%1 runs from %2 to %3.</source>
        <translation>%1 va da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 starts at %2.</source>
        <translation>%1 parte da %2.</translation>
    </message>
    <message>
        <source>%1 ends at %2.</source>
        <translation>%1 arriva a %2.</translation>
    </message>
    <message>
        <source>Time runs from %1 to %2.</source>
        <translation>Il tempo va da %1 a %2.</translation>
    </message>
    <message>
        <source>Time starts at %1.</source>
        <translation>Il tempo parte da %1.</translation>
    </message>
    <message>
        <source>Time runs up to %1.</source>
        <translation>Il tempo arriva a %1.</translation>
    </message>
    <message>
        <source>The time step is %1.</source>
        <translation>Il passo temporale è %1.</translation>
    </message>
    <message>
        <source>The values of %1 are %2.</source>
        <translation>I valori di %1 sono %2.</translation>
    </message>
    <message>
        <source>The grid has %1 points each way.</source>
        <translation>La griglia ha %1 punti per lato.</translation>
    </message>
    <message>
        <source>The curve has %1 points.</source>
        <translation>La curva ha %1 punti.</translation>
    </message>
    <message>
        <source>The target is %1.</source>
        <translation>L&apos;obiettivo è %1.</translation>
    </message>
    <message>
        <source>There are %1 runs.</source>
        <translation>Le repliche sono %1.</translation>
    </message>
    <message>
        <source>The runs go on until the interval is within %1 of the estimate.</source>
        <translation>Le repliche continuano finché l&apos;intervallo non è entro il %1 della stima.</translation>
    </message>
    <message>
        <source>The simulation stops after %1 seconds at the latest.</source>
        <translation>La simulazione si ferma al più tardi dopo %1 secondi.</translation>
    </message>
    <message>
        <source>No rare-event method is used.</source>
        <translation>Non si usa alcun metodo per eventi rari.</translation>
    </message>
    <message>
        <source>The confidence level is %1.</source>
        <translation>Il livello di confidenza è %1.</translation>
    </message>
    <message>
        <source>The random seed is %1.</source>
        <translation>Il seme casuale è %1.</translation>
    </message>
    <message>
        <source>The system is up while %1.</source>
        <translation>Il sistema funziona finché %1.</translation>
    </message>
    <message>
        <source>Its rewards are %1.</source>
        <translation>Le sue ricompense sono %1.</translation>
    </message>
    <message>
        <source>Time is discrete: each transition has a probability per step, and a state keeps the rest.</source>
        <translation>Il tempo è discreto: ogni transizione ha una probabilità per passo, e lo stato trattiene il resto.</translation>
    </message>
    <message>
        <source>The top event is %1.</source>
        <translation>L&apos;evento di vertice è %1.</translation>
    </message>
    <message>
        <source>The option “%1” is on.</source>
        <translation>L&apos;opzione “%1” è attiva.</translation>
    </message>
    <message>
        <source>The option “%1” is set to %2.</source>
        <translation>L&apos;opzione “%1” vale %2.</translation>
    </message>
    <message>
        <source>The nominal value of each parameter, how it is defined and where it comes from. Every result holds for these values unless it says otherwise.</source>
        <translation>Il valore nominale di ogni parametro, la sua definizione e la sua origine. Salvo diversa indicazione, ogni risultato vale per questi valori.</translation>
    </message>
    <message>
        <source>Critical ÷ nominal</source>
        <translation>Critico ÷ nominale</translation>
    </message>
    <message>
        <source>The critical values, at which the target is just met. The further a ratio lies from 1, the more that parameter would have to change.</source>
        <translation>I valori critici, per cui l&apos;obiettivo è appena raggiunto. Più un rapporto è lontano da 1, più quel parametro dovrebbe cambiare.</translation>
    </message>
    <message>
        <source>How many values each column of “%1” holds, and where they lie.</source>
        <translation>Quanti valori contiene ogni colonna di “%1”, e dove si collocano.</translation>
    </message>
    <message>
        <source>The column “%1” holds words or dates.</source>
        <translation>La colonna “%1” contiene parole o date.</translation>
    </message>
    <message>
        <source>The column “%1” is 1 in %2 of its %3 rows, and 0 in the others.</source>
        <translation>La colonna “%1” vale 1 in %2 delle sue %3 righe, e 0 nelle altre.</translation>
    </message>
    <message>
        <source>The column “%1” has %2 values from %3 to %4, with a mean of %5 and a sum of %6.</source>
        <translation>La colonna “%1” ha %2 valori da %3 a %4, con media %5 e somma %6.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 vale %2.</translation>
    </message>
    <message>
        <source>The methods behind each section, with the largest relative error among its results.</source>
        <translation>I metodi usati in ogni sezione, con il massimo errore relativo dei suoi risultati.</translation>
    </message>
    <message>
        <source>Apart from sampling, none is above %1.</source>
        <translation>A parte il campionamento, nessuno supera %1.</translation>
    </message>
    <message>
        <source>Table rows</source>
        <translation>Righe della tabella</translation>
    </message>
    <message>
        <source>Values of the horizontal axis, as in 1200; 500 to 100 by 100; 30 min. Round ones if empty.</source>
        <translation>Valori dell’asse orizzontale, come 1200; 500 to 100 by 100; 30 min. Se vuoto, valori tondi.</translation>
    </message>
    <message>
        <source>Each is a column of the table. &quot;Name&quot; = expression names it.</source>
        <translation>Ognuna è una colonna della tabella. &quot;Nome&quot; = espressione le dà un nome.</translation>
    </message>
    <message>
        <source>Draw them too</source>
        <translation>Disegna anche queste</translation>
    </message>
    <message>
        <source>Gives each further measure a curve.</source>
        <translation>Dà una curva a ogni altra misura.</translation>
    </message>
    <message>
        <source>%1 of %2 over time, from %3 simulated runs, with its confidence band.</source>
        <translation>%1 di %2 nel tempo, da %3 repliche simulate, con la sua banda di confidenza.</translation>
    </message>
    <message>
        <source>The simulated values at some of the times. The true value lies between the limits with %1 confidence.</source>
        <translation>I valori simulati in alcuni istanti. Il valore vero è compreso tra i limiti con confidenza del %1.</translation>
    </message>
    <message>
        <source>Ergodic</source>
        <translation>Ergodico</translation>
    </message>
    <message>
        <source>The runs have seen too little of what matters. Ask for more of them.</source>
        <translation>Le repliche hanno visto troppo poco di ciò che conta. Chiedine di più.</translation>
    </message>
    <message>
        <source>The runs cannot be made long enough for the model to settle, so this is not its long run. Ask about a given time, or solve it.</source>
        <translation>Le repliche non possono durare abbastanza perché il modello si assesti, quindi questo non è il suo regime. Chiedi il valore a un dato tempo, oppure risolvilo.</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>incerto</translation>
    </message>
    <message>
        <source>All agree</source>
        <translation>Tutti concordano</translation>
    </message>
    <message>
        <source>The simulation cannot check %1, because its runs do not settle.</source>
        <translation>La simulazione non può verificare %1, perché le sue repliche non si assestano.</translation>
    </message>
    <message>
        <source>Reliability at %1</source>
        <translation>Affidabilità a %1</translation>
    </message>
    <message>
        <source>Unreliability at %1</source>
        <translation>Inaffidabilità a %1</translation>
    </message>
    <message>
        <source>Mean time to failure (MTTF)</source>
        <translation>Tempo medio al guasto (MTTF)</translation>
    </message>
    <message>
        <source>Mean availability so far</source>
        <translation>Disponibilità media finora</translation>
    </message>
    <message>
        <source>Failure frequency</source>
        <translation>Frequenza di guasto</translation>
    </message>
    <message>
        <source>Availability at %1</source>
        <translation>Disponibilità a %1</translation>
    </message>
    <message>
        <source>Mean availability over %1</source>
        <translation>Disponibilità media su %1</translation>
    </message>
    <message>
        <source>Hazard rate</source>
        <translation>Tasso di guasto istantaneo</translation>
    </message>
    <message>
        <source>Maintainability</source>
        <translation>Manutenibilità</translation>
    </message>
    <message>
        <source>Mean time between failures (MTBF)</source>
        <translation>Tempo medio tra i guasti (MTBF)</translation>
    </message>
    <message>
        <source>Mean up time</source>
        <translation>Tempo medio di funzionamento</translation>
    </message>
    <message>
        <source>Mean down time (MTTR)</source>
        <translation>Tempo medio di fermo (MTTR)</translation>
    </message>
    <message>
        <source>Probability of a state</source>
        <translation>Probabilità di uno stato</translation>
    </message>
    <message>
        <source>Mean tokens in a place</source>
        <translation>Token medi in un posto</translation>
    </message>
    <message>
        <source>Throughput of a transition</source>
        <translation>Throughput di una transizione</translation>
    </message>
    <message>
        <source>Mean reward</source>
        <translation>Ricompensa media</translation>
    </message>
    <message>
        <source>Unavailability of a part</source>
        <translation>Indisponibilità di una parte</translation>
    </message>
    <message>
        <source>Rewards are earned per time unit, so “%1” follows the unit.</source>
        <translation>Le ricompense maturano per unità di tempo, quindi “%1” segue l&apos;unità.</translation>
    </message>
    <message>
        <source>“%1” may follow the unit. Check where it is used.</source>
        <translation>“%1” potrebbe seguire l&apos;unità. Controlla dove è usato.</translation>
    </message>
    <message>
        <source>A step of “%1” lasts one time unit, so it follows the unit.</source>
        <translation>Un passo di “%1” dura un&apos;unità di tempo, quindi segue l&apos;unità.</translation>
    </message>
    <message>
        <source>The table rows of “%1” follow the unit, unless they have their own.</source>
        <translation>Le righe della tabella di “%1” seguono l&apos;unità, se non ne hanno una propria.</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>minimo</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>massimo</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>probabilità</translation>
    </message>
    <message>
        <source>distribution</source>
        <translation>distribuzione</translation>
    </message>
    <message>
        <source>the %1 from the fit “%2”</source>
        <translation>%1 dall&apos;adattamento “%2”</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>An expression of the marking takes the difference of numbers so nearly equal that too few digits are left. Write it without that difference.</source>
        <translation>Un&apos;espressione della marcatura sottrae numeri così vicini che restano troppo poche cifre. Riscrivila senza quella differenza.</translation>
    </message>
    <message>
        <source>“%” follows a number, as in 99.9%; for a remainder, write mod(a, b)</source>
        <translation>“%” segue un numero, come in 99.9%; per il resto, scrivi mod(a, b)</translation>
    </message>
    <message>
        <source>For that measure, write %1.</source>
        <translation>Per quella misura, scrivi %1.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (nascosto)</translation>
    </message>
    <message>
        <source>No visible sheet holds a table of data. To read one all the same, name it with --sheet: %1.</source>
        <translation>Nessun foglio visibile contiene una tabella di dati. Per leggerne uno comunque, indicalo con --sheet: %1.</translation>
    </message>
    <message>
        <source>The file is in Octave&apos;s own binary format. Save it with save -text or save -v7.</source>
        <translation>Il file è nel formato binario di Octave. Salvalo con save -text o save -v7.</translation>
    </message>
    <message>
        <source>Failure data (CSV, text, XLSX, MATLAB, Octave)</source>
        <translation>Dati di guasto (CSV, testo, XLSX, MATLAB, Octave)</translation>
    </message>
    <message>
        <source>Variable “%1” does not have the size that it states. The file is damaged or cut short: save or copy it again.</source>
        <translation>La variabile “%1” non ha le dimensioni che dichiara. Il file è danneggiato o troncato: salvalo o copialo di nuovo.</translation>
    </message>
    <message>
        <source>“%1” in variable “%2” is not a number.</source>
        <translation>“%1” nella variabile “%2” non è un numero.</translation>
    </message>
    <message>
        <source>Variable “%1” has no type that can be read. Save the file again.</source>
        <translation>La variabile “%1” non ha un tipo leggibile. Salva di nuovo il file.</translation>
    </message>
    <message>
        <source>TITLE=ROLE, such as Hours=time or Cost=unused.</source>
        <translation>TITOLO=RUOLO, ad esempio Ore=time o Costo=unused.</translation>
    </message>
    <message>
        <source>Of a workbook. The first visible one with data if empty.</source>
        <translation>Di una cartella di lavoro. Se vuoto, il primo visibile con dati.</translation>
    </message>
    <message>
        <source>As the dates show</source>
        <translation>Come risulta dalle date</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Giorno, mese, anno</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Mese, giorno, anno</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Anno, mese, giorno</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Ordine delle date</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso orario</translation>
    </message>
    <message>
        <source>Of dates that state none, such as Europe/Rome.</source>
        <translation>Delle date che non ne indicano uno, ad esempio Europe/Rome.</translation>
    </message>
    <message>
        <source>As the table shows</source>
        <translation>Come risulta dalla tabella</translation>
    </message>
    <message>
        <source>A total</source>
        <translation>Un totale</translation>
    </message>
    <message>
        <source>Last row</source>
        <translation>Ultima riga</translation>
    </message>
    <message>
        <source>Read them</source>
        <translation>Leggile</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Tralasciale</translation>
    </message>
    <message>
        <source>Hidden rows</source>
        <translation>Righe nascoste</translation>
    </message>
    <message>
        <source>--%1 names the role “%2”, but the roles are: %3.</source>
        <translation>--%1 indica il ruolo “%2”, ma i ruoli sono: %3.</translation>
    </message>
    <message>
        <source>--column takes TITLE=ROLE, not “%1”.</source>
        <translation>--column richiede TITOLO=RUOLO, non “%1”.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Non c&apos;è una colonna “%1”. Le colonne sono: %2.</translation>
    </message>
    <message>
        <source>Several columns are called “%1”. List all the roles in order with --columns.</source>
        <translation>Più colonne si chiamano “%1”. Elenca tutti i ruoli in ordine con --columns.</translation>
    </message>
    <message>
        <source>The formula in cell %1 was saved without its value. Open the workbook in a spreadsheet program, let it calculate, and save it again.</source>
        <translation>La formula nella cella %1 è stata salvata senza il suo valore. Apri la cartella con un programma di fogli di calcolo, lasciala calcolare e salvala di nuovo.</translation>
    </message>
    <message>
        <source>Line %1 is a total, and is left out.</source>
        <translation>La riga %1 è un totale, ed è tralasciata.</translation>
    </message>
    <message>
        <source>The last row is the sum of those above it. Choose whether it is a total, or pass --last-row total or --last-row data.</source>
        <translation>L&apos;ultima riga è la somma di quelle sopra. Scegli se è un totale, o passa --last-row total o --last-row data.</translation>
    </message>
    <message>
        <source>Line %1 is read as data, though it is the sum of those above it (--last-row).</source>
        <translation>La riga %1 è letta come dato, benché sia la somma di quelle sopra (--last-row).</translation>
    </message>
    <message>
        <source>Column “%1” is empty.</source>
        <translation>La colonna “%1” è vuota.</translation>
    </message>
    <message>
        <source>Column “%1” is read as hours and minutes. For minutes and seconds, add “(mm:ss)” to its title.</source>
        <translation>La colonna “%1” è letta come ore e minuti. Per minuti e secondi, aggiungi “(mm:ss)” al suo titolo.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” is no duration like the others. Correct it, or remove the row.</source>
        <translation>“%1” nella colonna “%2” non è una durata come le altre. Correggilo, o elimina la riga.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” is a date, a clock time or a duration among plain numbers. Write them all alike.</source>
        <translation>“%1” nella colonna “%2” è una data, un orario o una durata tra semplici numeri. Scrivili tutti allo stesso modo.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” is no date. Correct it, or remove the row.</source>
        <translation>“%1” nella colonna “%2” non è una data. Correggilo, o elimina la riga.</translation>
    </message>
    <message>
        <source>The day “%1” in column “%2” has no clock time. Fill it in, or remove the row.</source>
        <translation>Il giorno “%1” nella colonna “%2” non ha un orario. Inseriscilo, o elimina la riga.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” has its day and month in another order than the rest. Write them all alike, or choose the right order (--dates).</source>
        <translation>“%1” nella colonna “%2” ha giorno e mese in un ordine diverso dal resto. Scrivi tutte le date allo stesso modo, o scegli l&apos;ordine giusto (--dates).</translation>
    </message>
    <message>
        <source>The spreadsheet may have swapped the day and the month of “%1” in column “%2”: it took only the days up to the 12th for dates. Import the file that the sheet was made from.</source>
        <translation>Il foglio di calcolo può aver scambiato giorno e mese di “%1” nella colonna “%2”: ha preso per date solo i giorni fino al 12. Importa il file da cui è stato ricavato il foglio.</translation>
    </message>
    <message>
        <source>No date in column “%2” tells the day from the month, as in “%1”. Choose the order, or pass --dates dmy or --dates mdy.</source>
        <translation>Nessuna data nella colonna “%2” distingue il giorno dal mese, come in “%1”. Scegli l&apos;ordine, o passa --dates dmy o --dates mdy.</translation>
    </message>
    <message>
        <source>The clocks of %1 skipped “%2”. Check the time zone.</source>
        <translation>Gli orologi di %1 hanno saltato “%2”. Controlla il fuso orario.</translation>
    </message>
    <message>
        <source>The clocks showed the time of line %1, column “%2”, twice. The first is taken.</source>
        <translation>Gli orologi hanno segnato due volte l&apos;ora della riga %1, colonna “%2”. Si prende la prima.</translation>
    </message>
    <message>
        <source>Some dates state their time zone, and others do not. Give the zone of those, as in --time-zone Europe/Rome.</source>
        <translation>Alcune date indicano il fuso orario e altre no. Indica il fuso di queste ultime, come in --time-zone Europe/Rome.</translation>
    </message>
    <message>
        <source>The file holds no array of real numbers, only: %1. Save a table as CSV, with writetable(T, &apos;data.csv&apos;), or save its columns as plain vectors.</source>
        <translation>Il file non contiene matrici di numeri reali, ma solo: %1. Salva una tabella come CSV, con writetable(T, &apos;data.csv&apos;), o salva le sue colonne come semplici vettori.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nulla</translation>
    </message>
    <message>
        <source>These cells sum up the rows above them, and are left out: %1.</source>
        <translation>Queste celle riassumono le righe sopra di esse, e sono tralasciate: %1.</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered away are left out: %1, from row %2.</source>
        <translation>Le righe nascoste o filtrate sono tralasciate: %1, dalla riga %2.</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered away are read too: %1, from row %2. To leave them out, choose so, or pass --hidden-rows skip.</source>
        <translation>Sono lette anche le righe nascoste o filtrate: %1, dalla riga %2. Per tralasciarle, sceglilo o passa --hidden-rows skip.</translation>
    </message>
    <message>
        <source>“res” is read only with a constant “lambda” or with “prob”.</source>
        <translation>“res” viene letto solo con un “lambda” costante o con “prob”.</translation>
    </message>
    <message>
        <source>Line %1: “res” undoes that share of the failures of “%2”. Storm would ignore it.</source>
        <translation>Riga %1: “res” annulla quella quota dei guasti di “%2”. Storm lo ignorerebbe.</translation>
    </message>
    <message>
        <source>The gate is “%1”, but a spare with no “dorm=” is hot: %2. Add dorm=0 for a cold one.</source>
        <translation>La porta è “%1”, ma una riserva senza “dorm=” è calda: %2. Aggiungi dorm=0 per una riserva fredda.</translation>
    </message>
    <message>
        <source>The gate is “%1”, but “dorm=” says otherwise, and it decides: %2.</source>
        <translation>La porta è “%1”, ma “dorm=” dice altro, e prevale: %2.</translation>
    </message>
    <message>
        <source>These names occur more than once, and are numbered: %1.</source>
        <translation>Questi nomi compaiono più volte e vengono numerati: %1.</translation>
    </message>
    <message>
        <source>a list of names</source>
        <translation>un elenco di nomi</translation>
    </message>
    <message>
        <source>No node has the id “%1”.</source>
        <translation>Nessun nodo ha l’id “%1”.</translation>
    </message>
    <message>
        <source>Transient failures cannot be represented.</source>
        <translation>I guasti transitori non possono essere rappresentati.</translation>
    </message>
    <message>
        <source>The member “%1”</source>
        <translation>Il membro “%1”</translation>
    </message>
    <message>
        <source>A place of the type “%1” cannot be represented.</source>
        <translation>Un posto di tipo “%1” non può essere rappresentato.</translation>
    </message>
    <message>
        <source>The kind of solution “%1” is not known. The measures of “%2” are those of the steady state.</source>
        <translation>Il tipo di soluzione “%1” non è noto. Le misure di “%2” sono quelle a regime.</translation>
    </message>
    <message>
        <source>The property “%1”</source>
        <translation>La proprietà “%1”</translation>
    </message>
    <message>
        <source>The label of the tool “%1”</source>
        <translation>L’etichetta dello strumento “%1”</translation>
    </message>
    <message>
        <source>Tagged arcs are read as plain ones.</source>
        <translation>Gli archi contrassegnati sono letti come archi normali.</translation>
    </message>
    <message>
        <source>Nines lacks the distribution of a deviate in these, so it has no uncertainty: %1.</source>
        <translation>Nines non ha la distribuzione di una variabile aleatoria in questi elementi, che resta quindi senza incertezza: %1.</translation>
    </message>
    <message>
        <source>The uncertainty of these parameters is left out: %1. Open-PSA holds a uniform, normal, lognormal or gamma distribution whose mean is the value and whose samples are all valid.</source>
        <translation>L’incertezza di questi parametri è omessa: %1. Open-PSA ammette una distribuzione uniforme, normale, lognormale o gamma la cui media sia il valore e i cui campioni siano tutti validi.</translation>
    </message>
    <message>
        <source>From “%1” on, the chain earns no reward and is never absorbed.</source>
        <translation>Da “%1” in poi la catena non accumula ricompensa e non viene mai assorbita.</translation>
    </message>
    <message>
        <source>The record “%1”</source>
        <translation>Il record “%1”</translation>
    </message>
    <message>
        <source>The line “%1”</source>
        <translation>La riga “%1”</translation>
    </message>
    <message>
        <source>The body of this function is missing or cut short.</source>
        <translation>Il corpo di questa funzione manca o è troncato.</translation>
    </message>
    <message>
        <source>The kind of value “%1” is not known. Open the script that SHARPE writes for the project.</source>
        <translation>Il tipo di valore “%1” non è noto. Apri lo script che SHARPE scrive per il progetto.</translation>
    </message>
    <message>
        <source>“%1” is of the type “%2”, and only the SRN models of SHARPE&apos;s editor open. Have the editor write its script for the project, and open that.</source>
        <translation>“%1” è di tipo “%2”, e dell’editor di SHARPE si aprono solo i modelli SRN. Fai scrivere all’editor lo script del progetto e apri quello.</translation>
    </message>
    <message>
        <source>The arc “%1” is listed here but not defined. The file may have been cut short.</source>
        <translation>L’arco “%1” è elencato qui ma non è definito. Il file potrebbe essere troncato.</translation>
    </message>
    <message>
        <source>The timed transitions of “%1” differ in priority, which is left out. Compare with the script that SHARPE writes.</source>
        <translation>Le transizioni temporizzate di “%1” hanno priorità diverse, che vengono omesse. Confronta con lo script che SHARPE scrive.</translation>
    </message>
    <message>
        <source>The output “%1” is left out. The script that SHARPE writes has it.</source>
        <translation>Il risultato “%1” è omesso. Si trova nello script che SHARPE scrive.</translation>
    </message>
    <message>
        <source>The grid of values of the output “%1” is left out.</source>
        <translation>La griglia di valori del risultato “%1” è omessa.</translation>
    </message>
    <message>
        <source>Give one project at a time.</source>
        <translation>Indica un progetto alla volta.</translation>
    </message>
    <message>
        <source>The outputs are left out. %1</source>
        <translation>I risultati sono omessi. %1</translation>
    </message>
    <message>
        <source>The project&apos;s .rgl file, which holds its functions, is not beside this one. Open both together.</source>
        <translation>Il file .rgl del progetto, che ne contiene le funzioni, non è accanto a questo. Aprili insieme.</translation>
    </message>
    <message>
        <source>The model “%1” is in the file “%2”, which is missing. Put it beside this one, or open both together.</source>
        <translation>Il modello “%1” è nel file “%2”, che manca. Mettilo accanto a questo, oppure aprili insieme.</translation>
    </message>
    <message>
        <source>The function “%1” has parameters, and is left out. The script that SHARPE writes has it.</source>
        <translation>La funzione “%1” ha dei parametri ed è omessa. Si trova nello script che SHARPE scrive.</translation>
    </message>
    <message>
        <source>“%1” has no value. %2</source>
        <translation>“%1” non ha un valore. %2</translation>
    </message>
    <message>
        <source>“cdf” and “reward” give their mean and variance after the other results, and a saved curve in place of the formula.</source>
        <translation>“cdf” e “reward” danno media e varianza dopo gli altri risultati, e una curva salvata al posto della formula.</translation>
    </message>
    <message>
        <source>“%1” asks for symbolic output, which is left out.</source>
        <translation>“%1” chiede un risultato simbolico, che viene omesso.</translation>
    </message>
    <message>
        <source>The attribute “%1” of &lt;%2&gt;</source>
        <translation>L’attributo “%1” di &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The element “%1” in &lt;%2&gt;</source>
        <translation>L’elemento “%1” in &lt;%2&gt;</translation>
    </message>
    <message>
        <source>%1 is not known, and is left out.</source>
        <translation>%1 non si riconosce, e non se ne tiene conto.</translation>
    </message>
    <message>
        <source>%1 is not known, and is left out in all %2 places.</source>
        <translation>%1 non si riconosce, e non se ne tiene conto in nessuno dei %2 punti.</translation>
    </message>
    <message>
        <source>Further words that are not known and are left out: %1.</source>
        <translation>Altre parole sconosciute e omesse: %1.</translation>
    </message>
    <message>
        <source>SHARPE editor project</source>
        <translation>Progetto dell’editor di SHARPE</translation>
    </message>
    <message>
        <source>Storm dynamic fault tree</source>
        <translation>Albero dei guasti dinamico di Storm</translation>
    </message>
    <message>
        <source>Word %1 is not text.</source>
        <translation>La parola %1 non è un testo.</translation>
    </message>
    <message>
        <source>A value of column “%1” is no place in its list of words.</source>
        <translation>Un valore della colonna “%1” non è una posizione nel suo elenco di parole.</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>un oggetto tra parentesi graffe</translation>
    </message>
    <message>
        <source>The data have %1 values, and a project holds %2. Remove some, or split the project.</source>
        <translation>I dati hanno %1 valori, e un progetto ne contiene al più %2. Eliminane alcuni o dividi il progetto.</translation>
    </message>
    <message>
        <source>The file was not written: it would be larger than the %1 MB that Nines opens.</source>
        <translation>Il file non è stato scritto: supererebbe i %1 MB che Nines apre.</translation>
    </message>
    <message>
        <source>project</source>
        <translation>progetto</translation>
    </message>
    <message>
        <source>The file was not written, since it would not open again. %1</source>
        <translation>Il file non è stato scritto, perché non si riaprirebbe. %1</translation>
    </message>
    <message>
        <source>Save it as .nines, which is compressed.</source>
        <translation>Salvalo come .nines, che è compresso.</translation>
    </message>
    <message>
        <source>Split the project.</source>
        <translation>Dividi il progetto.</translation>
    </message>
    <message>
        <source>the changes that can happen at once</source>
        <translation>i cambiamenti che possono avvenire insieme</translation>
    </message>
    <message>
        <source>A block has too many copies that can change at the same instant.</source>
        <translation>Un blocco ha troppe copie che possono cambiare nello stesso istante.</translation>
    </message>
    <message>
        <source>A submodel in discrete time makes this a sum over too many steps. Ask about a shorter time, or give that submodel rates in continuous time.</source>
        <translation>Un sottomodello a tempo discreto richiede qui una somma su troppi passi. Chiedi un tempo più breve, oppure dai a quel sottomodello dei tassi a tempo continuo.</translation>
    </message>
    <message>
        <source>Mission time</source>
        <translation>Tempo di missione</translation>
    </message>
    <message>
        <source>How long the system must last. If empty, the parameter mission_time, or else one year.</source>
        <translation>Quanto deve durare il sistema. Se vuoto, il parametro mission_time, altrimenti un anno.</translation>
    </message>
    <message>
        <source>per %1, or a mean time such as 2 %1</source>
        <translation>per %1, o un tempo medio come 2 %1</translation>
    </message>
    <message>
        <source>in %1, or with a unit: 30 d</source>
        <translation>in %1, o con un&apos;unità: 30 d</translation>
    </message>
    <message>
        <source>a probability per step</source>
        <translation>una probabilità per passo</translation>
    </message>
    <message>
        <source>from 0 to 1, or in %</source>
        <translation>da 0 a 1, o in %</translation>
    </message>
    <message>
        <source>a pure number</source>
        <translation>un numero puro</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>un tempo</translation>
    </message>
    <message>
        <source>a rate</source>
        <translation>un tasso</translation>
    </message>
    <message>
        <source>a time to the power %1</source>
        <translation>un tempo elevato a %1</translation>
    </message>
    <message>
        <source>“%1” is %2, but %3 belongs here.</source>
        <translation>“%1” è %2, ma qui serve %3.</translation>
    </message>
    <message>
        <source>It is not inverted: for that, write %1.</source>
        <translation>Non viene invertito: per farlo, scrivi %1.</translation>
    </message>
    <message>
        <source>The units do not match: “%1” is %2, but “%3” is %4.</source>
        <translation>Le unità non concordano: “%1” è %2, ma “%3” è %4.</translation>
    </message>
    <message>
        <source>“%1” takes the difference of numbers so nearly equal that too few digits are left. Write it without that difference.</source>
        <translation>“%1” sottrae numeri così vicini che restano troppo poche cifre. Riscrivi l&apos;espressione senza quella differenza.</translation>
    </message>
    <message>
        <source>probability at the mission time</source>
        <translation>probabilità al tempo di missione</translation>
    </message>
    <message>
        <source>reliability at the mission time</source>
        <translation>affidabilità al tempo di missione</translation>
    </message>
    <message>
        <source>mean time to failure</source>
        <translation>tempo medio al guasto</translation>
    </message>
    <message>
        <source>Its victims lead back to its own trigger. Beside a negation or a strict order, that leaves open what is failed at time 0. Break the loop.</source>
        <translation>Gli eventi colpiti riportano al suo stesso innesco. Con una negazione o un ordine stretto, resta indeterminato che cosa è guasto al tempo 0. Spezza il ciclo.</translation>
    </message>
    <message>
        <source>sum over steps</source>
        <translation>somma sui passi</translation>
    </message>
    <message>
        <source>Steps in discrete time can fall on the same instant as tests or other fixed times, so failures cannot be counted exactly.</source>
        <translation>I passi a tempo discreto possono cadere nello stesso istante di prove o di altri tempi fissi, quindi i guasti non si possono contare esattamente.</translation>
    </message>
    <message>
        <source>Some parts change in discrete steps and others at any time, so there is no one rate at a given time. Ask about a span, as in 1 - reliability(top, 11) / reliability(top, 10).</source>
        <translation>Alcune parti cambiano a passi discreti e altre in qualsiasi momento, quindi non c&apos;è un unico tasso a un dato tempo. Chiedi un intervallo, come in 1 - reliability(top, 11) / reliability(top, 10).</translation>
    </message>
    <message>
        <source>Below a negation, a test that mends at once can fail the system. Such failures have no rate, so they count only in the long-run frequency.</source>
        <translation>Sotto una negazione, una prova che ripara all&apos;istante può guastare il sistema. Questi guasti non hanno un tasso, quindi contano solo nella frequenza di lungo periodo.</translation>
    </message>
    <message>
        <source>mean tokens at the mission time</source>
        <translation>token medi al tempo di missione</translation>
    </message>
    <message>
        <source>How many firings can be under way at once: 1, a number, or infinite.</source>
        <translation>Quanti scatti possono essere in corso insieme: 1, un numero, o infiniti.</translation>
    </message>
    <message>
        <source>Give the loop a way out, or make it take time.</source>
        <translation>Dai al ciclo una via d&apos;uscita, o fa&apos; che richieda tempo.</translation>
    </message>
    <message>
        <source>There is a timeless loop: firing %1 adds tokens to “%2” for ever, and no time passes.</source>
        <translation>C&apos;è un ciclo a tempo nullo: lo scatto di %1 aggiunge token a “%2” all&apos;infinito, e il tempo non passa.</translation>
    </message>
    <message>
        <source>There is a timeless loop: from the marking %1, firing %2 never ends, and no time passes.</source>
        <translation>C&apos;è un ciclo a tempo nullo: dalla marcatura %1, lo scatto di %2 si ripete all&apos;infinito, e il tempo non passa.</translation>
    </message>
    <message>
        <source>The guard %1 on “%2” would mend it.</source>
        <translation>La guardia %1 su “%2” lo risolverebbe.</translation>
    </message>
    <message>
        <source>It is independent of “%1”. If they are one component, give it exactly that name on the drawing.</source>
        <translation>È indipendente da “%1”. Se sono lo stesso componente, dagli esattamente quel nome sul disegno.</translation>
    </message>
    <message>
        <source>the figure has no such series</source>
        <translation>la figura non ha questa serie</translation>
    </message>
    <message>
        <source>the axis has no unit that converts to %1</source>
        <translation>l’asse non ha un’unità convertibile in %1</translation>
    </message>
    <message>
        <source>the axis has a scale of its own</source>
        <translation>l’asse ha una scala propria</translation>
    </message>
    <message>
        <source>the axis is in %1, which does not convert to %2</source>
        <translation>l’asse è in %1, che non si converte in %2</translation>
    </message>
    <message>
        <source>a logarithmic axis does not reach that value</source>
        <translation>un asse logaritmico non raggiunge quel valore</translation>
    </message>
    <message>
        <source>the axis must end above its start</source>
        <translation>l’asse deve finire oltre il suo inizio</translation>
    </message>
    <message>
        <source>Mean availability</source>
        <translation>Disponibilità media</translation>
    </message>
    <message>
        <source>Mean unavailability</source>
        <translation>Indisponibilità media</translation>
    </message>
    <message>
        <source>MTTF</source>
        <translation>MTTF</translation>
    </message>
    <message>
        <source>Variance of the time to failure</source>
        <translation>Varianza del tempo al guasto</translation>
    </message>
    <message>
        <source>Repair rate</source>
        <translation>Tasso di riparazione</translation>
    </message>
    <message>
        <source>Mean down time</source>
        <translation>Tempo medio di fermo</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Probability of %1</source>
        <translation>Probabilità di %1</translation>
    </message>
    <message>
        <source>Probability of ever reaching %1</source>
        <translation>Probabilità di raggiungere %1</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Media di %1</translation>
    </message>
    <message>
        <source>Accumulated %1</source>
        <translation>Totale di %1</translation>
    </message>
    <message>
        <source>Throughput of %1</source>
        <translation>Throughput di %1</translation>
    </message>
    <message>
        <source>Mean stay in %1</source>
        <translation>Permanenza media in %1</translation>
    </message>
    <message>
        <source>Variance of a stay in %1</source>
        <translation>Varianza della permanenza in %1</translation>
    </message>
    <message>
        <source>Number of states</source>
        <translation>Numero di stati</translation>
    </message>
    <message>
        <source>Number of minimal cut sets</source>
        <translation>Numero di insiemi di taglio minimi</translation>
    </message>
    <message>
        <source>Number of minimal path sets</source>
        <translation>Numero di cammini minimi</translation>
    </message>
    <message>
        <source>Birnbaum importance of %1</source>
        <translation>Importanza di Birnbaum di %1</translation>
    </message>
    <message>
        <source>Criticality importance of %1</source>
        <translation>Importanza di criticità di %1</translation>
    </message>
    <message>
        <source>tokens in %1</source>
        <translation>token in %1</translation>
    </message>
    <message>
        <source>%1 over %2</source>
        <translation>%1 su %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>uno tra: %1</translation>
    </message>
    <message>
        <source>a number, in the unit that the axis shows</source>
        <translation>un numero, nell’unità mostrata dall’asse</translation>
    </message>
    <message>
        <source>a length from 20mm to 2000mm, such as 85mm or 6in</source>
        <translation>una lunghezza da 20mm a 2000mm, come 85mm o 6in</translation>
    </message>
    <message>
        <source>from 4 to 72 points</source>
        <translation>tra 4 e 72 punti</translation>
    </message>
    <message>
        <source>a whole number from 1 to 15</source>
        <translation>un numero intero da 1 a 15</translation>
    </message>
    <message>
        <source>a colour such as #1f62c9, black or red</source>
        <translation>un colore come #1f62c9, black o red</translation>
    </message>
    <message>
        <source>two shares of the plotting area, such as “0.3 0.8”</source>
        <translation>due frazioni dell’area del grafico, come “0.3 0.8”</translation>
    </message>
    <message>
        <source>A style has no key “%1”.</source>
        <translation>Uno stile non ha la chiave “%1”.</translation>
    </message>
    <message>
        <source>The keys are: %1.</source>
        <translation>Le chiavi sono: %1.</translation>
    </message>
    <message>
        <source>The style’s “%1” is “%2”, but it must be %3.</source>
        <translation>Nello stile “%1” è “%2”, ma deve essere %3.</translation>
    </message>
    <message>
        <source>A style is given as KEY=VALUE, such as preset=paper, not as “%1”.</source>
        <translation>Uno stile si dà come CHIAVE=VALORE, ad esempio preset=paper, non come “%1”.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Schermo</translation>
    </message>
    <message>
        <source>Paper (85 mm, 8 pt)</source>
        <translation>Articolo (85 mm, 8 pt)</translation>
    </message>
    <message>
        <source>Thesis (150 mm, 10 pt)</source>
        <translation>Tesi (150 mm, 10 pt)</translation>
    </message>
    <message>
        <source>Slide (300 mm, 16 pt)</source>
        <translation>Diapositiva (300 mm, 16 pt)</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Sotto</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Sopra</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>A destra</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>In alto a sinistra</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>In alto a destra</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>In basso a sinistra</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>In basso a destra</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>In entrambi i sensi</translation>
    </message>
    <message>
        <source>Vertical lines</source>
        <translation>Linee verticali</translation>
    </message>
    <message>
        <source>Horizontal lines</source>
        <translation>Linee orizzontali</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tratteggiato</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Punteggiato</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>Tratto e punto</translation>
    </message>
    <message>
        <source>The style’s “%1” does not apply: %2.</source>
        <translation>Nello stile “%1” non si applica: %2.</translation>
    </message>
    <message>
        <source>Each run stops at about time %1, which is too soon for the model to forget its start. The long run may be quite different.</source>
        <translation>Ogni replica si ferma circa al tempo %1, troppo presto perché il modello dimentichi lo stato iniziale. Il regime può essere molto diverso.</translation>
    </message>
    <message>
        <source>The model has a rare event with a large effect, which the runs have hardly seen. The interval is widened to allow for it.</source>
        <translation>Il modello ha un evento raro dal grande effetto, che le repliche hanno visto a malapena. L&apos;intervallo è allargato per tenerne conto.</translation>
    </message>
    <message>
        <source>A system that may never fail has no mean time to failure.</source>
        <translation>Un sistema che potrebbe non guastarsi mai non ha un tempo medio al guasto.</translation>
    </message>
    <message>
        <source>conditioning on the start</source>
        <translation>condizionamento sullo stato iniziale</translation>
    </message>
    <message>
        <source>Too few runs came to an end within the time limit of %1. Raise the limit, or ask about a shorter time.</source>
        <translation>Troppo poche repliche sono terminate entro il limite di tempo di %1. Alza il limite, o chiedi un tempo più breve.</translation>
    </message>
    <message>
        <source>There is no time zone “%1”. Give one such as Europe/Rome, UTC or UTC+01:00.</source>
        <translation>Non esiste il fuso orario “%1”. Indicane uno come Europe/Rome, UTC o UTC+01:00.</translation>
    </message>
    <message>
        <source>“%1” is no date. Write it as in 2025-12-31 18:30.</source>
        <translation>“%1” non è una data. Scrivila come in 2025-12-31 18:30.</translation>
    </message>
    <message>
        <source>“%1” could be either of two days. Write it as in 2025-12-31 18:30.</source>
        <translation>“%1” può essere uno di due giorni. Scrivila come in 2025-12-31 18:30.</translation>
    </message>
    <message>
        <source>Table of &amp;elements</source>
        <translation>Ta&amp;bella degli elementi</translation>
    </message>
    <message>
        <source>O&amp;utline</source>
        <translation>Str&amp;uttura</translation>
    </message>
    <message>
        <source>&amp;Minimap</source>
        <translation>&amp;Minimappa</translation>
    </message>
    <message>
        <source>a mean time, so the rate is %1</source>
        <translation>un tempo medio, quindi il tasso è %1</translation>
    </message>
    <message>
        <source>Minimap</source>
        <translation>Minimappa</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Export a diagram</source>
        <translation>Esporta un diagramma</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Preimpostazione:</translation>
    </message>
    <message>
        <source>F&amp;ont:</source>
        <translation>Caratt&amp;ere:</translation>
    </message>
    <message>
        <source>Font si&amp;ze:</source>
        <translation>Corp&amp;o:</translation>
    </message>
    <message>
        <source>Pre&amp;view:</source>
        <translation>Antepri&amp;ma:</translation>
    </message>
    <message>
        <source>Sans serif</source>
        <translation>Senza grazie</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Con grazie</translation>
    </message>
    <message>
        <source>Fixed width</source>
        <translation>A spaziatura fissa</translation>
    </message>
    <message>
        <source>Solve the model to have results.</source>
        <translation>Risolvi il modello per avere dei risultati.</translation>
    </message>
    <message>
        <source>Sheet %1 of %2</source>
        <translation>Foglio %1 di %2</translation>
    </message>
    <message>
        <source>%1 × %2 mm on the page.</source>
        <translation>%1 × %2 mm sulla pagina.</translation>
    </message>
    <message>
        <source>The sheets are the pages of one PDF file, or else numbered files.</source>
        <translation>I fogli sono le pagine di un solo file PDF, oppure file numerati.</translation>
    </message>
    <message>
        <source>Change the diagram&apos;s style</source>
        <translation>Cambia lo stile del diagramma</translation>
    </message>
    <message>
        <source>In &amp;grey</source>
        <translation>In &amp;grigio</translation>
    </message>
    <message>
        <source>With its resul&amp;ts</source>
        <translation>Con i risul&amp;tati</translation>
    </message>
    <message>
        <source>At a size that can be read, the diagram would take more than %1 sheets of this width.</source>
        <translation>A una dimensione leggibile, il diagramma occuperebbe più di %1 fogli di questa larghezza.</translation>
    </message>
    <message>
        <source>to sheet %1</source>
        <translation>al foglio %1</translation>
    </message>
    <message>
        <source>Add in series</source>
        <translation>Aggiungi in serie</translation>
    </message>
    <message>
        <source>Add in parallel</source>
        <translation>Aggiungi in parallelo</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocchi</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>Giunzioni</translation>
    </message>
    <message>
        <source>Common causes</source>
        <translation>Cause comuni</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Posti</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Archi</translation>
    </message>
    <message>
        <source>Make %1 an OR gate, with this input</source>
        <translation>Trasforma %1 in una porta OR, con questo ingresso</translation>
    </message>
    <message>
        <source>Add input</source>
        <translation>Aggiungi un ingresso</translation>
    </message>
    <message>
        <source>Add an OR gate as input</source>
        <translation>Aggiungi una porta OR come ingresso</translation>
    </message>
    <message>
        <source>Add an AND gate as input</source>
        <translation>Aggiungi una porta AND come ingresso</translation>
    </message>
    <message>
        <source>Add an event beside it</source>
        <translation>Aggiungi un evento accanto</translation>
    </message>
    <message>
        <source>Double-click to add the top event, or choose its gate on the left and click here.
Drag from beneath a gate, or right-click it, to add an input.</source>
        <translation>Fai doppio clic per aggiungere l&apos;evento di vertice, oppure scegli la sua porta a sinistra e fai clic qui.
Trascina da sotto una porta, o usa il tasto destro, per aggiungere un ingresso.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventi</translation>
    </message>
    <message>
        <source>House events</source>
        <translation>Eventi di condizione</translation>
    </message>
    <message>
        <source>An event has no inputs. Right-click it to change it to a gate.</source>
        <translation>Un evento non ha ingressi. Usa il tasto destro per trasformarlo in una porta.</translation>
    </message>
    <message>
        <source>The unit in the title “%1” is not known. Use one such as h, 1/h, FIT or %.</source>
        <translation>L&apos;unità nel titolo “%1” è sconosciuta. Usane una come h, 1/h, FIT o %.</translation>
    </message>
    <message>
        <source>Two of the pasted columns mean “%1”. Leave one out.</source>
        <translation>Due delle colonne incollate indicano “%1”. Escludine una.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1” non è tra: %2.</translation>
    </message>
    <message>
        <source>Write each entry as name = value, with semicolons between them.</source>
        <translation>Scrivi ogni voce come nome = valore, separandole con il punto e virgola.</translation>
    </message>
    <message>
        <source>There is no element “%1”.</source>
        <translation>Non esiste l&apos;elemento “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not a gate.</source>
        <translation>“%1” non è una porta.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Dal nodo</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Al nodo</translation>
    </message>
    <message>
        <source>Input of</source>
        <translation>Ingresso di</translation>
    </message>
    <message>
        <source>An element of the kind “%1” has no such value.</source>
        <translation>Un elemento di tipo “%1” non ha questo valore.</translation>
    </message>
    <message>
        <source>Its connections do not suit that kind.</source>
        <translation>I suoi collegamenti non sono adatti a quel tipo.</translation>
    </message>
    <message>
        <source>A new arc needs both of its ends, as in A &gt; B.</source>
        <translation>Un nuovo arco richiede entrambi gli estremi, come in A &gt; B.</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Aggiungi una riga</translation>
    </message>
    <message>
        <source>Add: A &gt; B</source>
        <translation>Aggiungi: A &gt; B</translation>
    </message>
    <message>
        <source>pasted line %1</source>
        <translation>riga incollata %1</translation>
    </message>
    <message>
        <source>An earlier line is about the same element.</source>
        <translation>Una riga precedente riguarda lo stesso elemento.</translation>
    </message>
    <message>
        <source>A component has a probability, a failure rate or a model, but only one of them.</source>
        <translation>Un componente ha una probabilità, un tasso di guasto o un modello, ma uno solo di questi.</translation>
    </message>
    <message>
        <source>The pasted cells reach beyond the last column. Start further left, or copy the titles too.</source>
        <translation>Le celle incollate superano l&apos;ultima colonna. Inizia più a sinistra, o copia anche i titoli.</translation>
    </message>
    <message>
        <source>Rows pasted: %1, of which new: %2.</source>
        <translation>Righe incollate: %1, di cui nuove: %2.</translation>
    </message>
    <message>
        <source>Columns left out, as their titles mean nothing here: %1.</source>
        <translation>Colonne escluse, perché i loro titoli qui non hanno significato: %1.</translation>
    </message>
    <message>
        <source>Copy with the titles</source>
        <translation>Copia con i titoli</translation>
    </message>
    <message>
        <source>Type into the first cell, or paste rows from a spreadsheet with their titles.</source>
        <translation>Scrivi nella prima cella, o incolla righe da un foglio di calcolo con i loro titoli.</translation>
    </message>
    <message>
        <source>Text of the figure</source>
        <translation>Testo della figura</translation>
    </message>
    <message>
        <source>lambda_A and T_{mean} have subscripts, and \n breaks the line. An empty text is hidden.</source>
        <translation>lambda_A e T_{media} hanno il pedice, e \n va a capo. Un testo vuoto è nascosto.</translation>
    </message>
    <message>
        <source>Double-click to edit, or drag to move</source>
        <translation>Doppio clic per modificare, o trascina per spostare</translation>
    </message>
    <message>
        <source>Double-click to edit</source>
        <translation>Doppio clic per modificare</translation>
    </message>
    <message>
        <source>Fit the up times</source>
        <translation>Adatta i tempi di funzionamento</translation>
    </message>
    <message>
        <source>Up times of %1</source>
        <translation>Tempi di funzionamento di %1</translation>
    </message>
    <message>
        <source>Fit the down times</source>
        <translation>Adatta i tempi di fermo</translation>
    </message>
    <message>
        <source>Down times of %1</source>
        <translation>Tempi di fermo di %1</translation>
    </message>
    <message>
        <source>The mode that a distribution is fitted to. Failures of the others count as censored.</source>
        <translation>Il modo a cui si adatta una distribuzione. I guasti degli altri contano come censurati.</translation>
    </message>
    <message>
        <source>All failure modes</source>
        <translation>Tutti i modi di guasto</translation>
    </message>
    <message>
        <source>With the zone, a time that spans a change of the clocks gets its true length.</source>
        <translation>Con il fuso, un tempo a cavallo del cambio dell&apos;ora ha la sua vera durata.</translation>
    </message>
    <message>
        <source>%1 elements of “%2”</source>
        <translation>%1 elementi di “%2”</translation>
    </message>
    <message>
        <source>It is in use. Delete it all the same? These depend on it:</source>
        <translation>È in uso. Eliminarlo comunque? Ne dipendono:</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Scrittura di %1…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>Esportazione di %1</translation>
    </message>
    <message>
        <source>Its &amp;own size</source>
        <translation>&amp;Dimensioni proprie</translation>
    </message>
    <message>
        <source>The first model</source>
        <translation>Il primo modello</translation>
    </message>
    <message>
        <source>The main model</source>
        <translation>Il modello principale</translation>
    </message>
    <message>
        <source>Of “%1”</source>
        <translation>Di “%1”</translation>
    </message>
    <message>
        <source>Of another model</source>
        <translation>Di un altro modello</translation>
    </message>
    <message>
        <source>Choose a measure from a list</source>
        <translation>Scegli una misura da un elenco</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1 per %2</translation>
    </message>
    <message>
        <source>MTTF = ∞, since it may never fail</source>
        <translation>MTTF = ∞, perché potrebbe non guastarsi mai</translation>
    </message>
    <message>
        <source>MTTF = %1 steps</source>
        <translation>MTTF = %1 passi</translation>
    </message>
    <message>
        <source>unreliability %1</source>
        <translation>inaffidabilità %1</translation>
    </message>
    <message>
        <source>It fails for good in the end, so its reliability says more.</source>
        <translation>Alla fine si guasta per sempre, quindi la sua affidabilità dice di più.</translation>
    </message>
    <message>
        <source>Overrides hide %1 from this analysis.</source>
        <translation>Le ridefinizioni nascondono %1 a questa analisi.</translation>
    </message>
    <message>
        <source>Overridden in “%1”. The project&apos;s own value is %2.</source>
        <translation>Ridefinito in “%1”. Il valore del progetto è %2.</translation>
    </message>
    <message>
        <source>Remove the override</source>
        <translation>Rimuovi la ridefinizione</translation>
    </message>
    <message>
        <source>Override in “%1”</source>
        <translation>Ridefinisci in “%1”</translation>
    </message>
    <message>
        <source>Mission time…</source>
        <translation>Tempo di missione…</translation>
    </message>
    <message>
        <source>Show availability</source>
        <translation>Mostra la disponibilità</translation>
    </message>
    <message>
        <source>Show reliability</source>
        <translation>Mostra l&apos;affidabilità</translation>
    </message>
    <message>
        <source>Finish the model to see its results.</source>
        <translation>Completa il modello per vederne i risultati.</translation>
    </message>
    <message>
        <source>In colour</source>
        <translation>A colori</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grigio</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Modello di stile</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Larghezza</translation>
    </message>
    <message>
        <source>On the page, such as 85mm or 6in.</source>
        <translation>Sulla pagina, come 85mm o 6in.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altezza</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Carattere</translation>
    </message>
    <message>
        <source>sans, serif, mono, or the name of a family.</source>
        <translation>sans, serif, mono o il nome di una famiglia.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Corpo (pt)</translation>
    </message>
    <message>
        <source>In points on the page, whatever the width.</source>
        <translation>In punti sulla pagina, qualunque sia la larghezza.</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Cifre</translation>
    </message>
    <message>
        <source>Significant digits of labels and tables. Those of an availability count after its nines.</source>
        <translation>Cifre significative di etichette e tabelle. Quelle di una disponibilità si contano dopo i nove.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Griglia</translation>
    </message>
    <message>
        <source>s, min, h, d, y, their inverses such as 1/h, FIT or %.</source>
        <translation>s, min, h, d, y, i loro inversi come 1/h, FIT o %.</translation>
    </message>
    <message>
        <source>In the unit that the axis shows.</source>
        <translation>Nell’unità mostrata dall’asse.</translation>
    </message>
    <message>
        <source>Subtitle</source>
        <translation>Sottotitolo</translation>
    </message>
    <message>
        <source>x: label</source>
        <translation>x: etichetta</translation>
    </message>
    <message>
        <source>x: unit</source>
        <translation>x: unità</translation>
    </message>
    <message>
        <source>x: minimum</source>
        <translation>x: minimo</translation>
    </message>
    <message>
        <source>x: maximum</source>
        <translation>x: massimo</translation>
    </message>
    <message>
        <source>y: label</source>
        <translation>y: etichetta</translation>
    </message>
    <message>
        <source>y: unit</source>
        <translation>y: unità</translation>
    </message>
    <message>
        <source>y: minimum</source>
        <translation>y: minimo</translation>
    </message>
    <message>
        <source>y: maximum</source>
        <translation>y: massimo</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stile</translation>
    </message>
    <message>
        <source>On the figure, double-click a text to edit it and drag a label to move it.</source>
        <translation>Sulla figura, fai doppio clic su un testo per modificarlo e trascina un’etichetta per spostarla.</translation>
    </message>
    <message>
        <source>The defaults of every figure, table and diagram.</source>
        <translation>I valori predefiniti di ogni figura, tabella e diagramma.</translation>
    </message>
    <message>
        <source>Some times and rates have no unit, and so are in %1. What should they mean now?</source>
        <translation>Alcuni tempi e tassi non hanno unità, quindi sono in %1. Che cosa devono significare ora?</translation>
    </message>
    <message>
        <source>Converting writes their unit out, so that 800 becomes 800 %1 and the results stay the same. If you keep the numbers, 800 means 800 %2 and the results may change.</source>
        <translation>La conversione ne scrive l&apos;unità: 800 diventa 800 %1 e i risultati restano gli stessi. Se mantieni i numeri, 800 significa 800 %2 e i risultati possono cambiare.</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Converti</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Mantieni i numeri</translation>
    </message>
    <message>
        <source>Fitting the diagrams to the page</source>
        <translation>Adattamento dei diagrammi alla pagina</translation>
    </message>
    <message>
        <source>It is left out, and the tables define it.</source>
        <translation>È omesso, e lo definiscono le tabelle.</translation>
    </message>
    <message>
        <source>This is sheet %1 of the %2 that show %3.</source>
        <translation>Questo è il foglio %1 dei %2 che mostrano %3.</translation>
    </message>
    <message>
        <source>This is sheet %1 of the %2 that show %3, with what leads to %4.</source>
        <translation>Questo è il foglio %1 dei %2 che mostrano %3, con ciò che porta a %4.</translation>
    </message>
    <message>
        <source>Setting the pages</source>
        <translation>Impaginazione</translation>
    </message>
    <message>
        <source>Writing page %1 of %2</source>
        <translation>Scrittura della pagina %1 di %2</translation>
    </message>
    <message>
        <source>Drawing figure %1 of %2</source>
        <translation>Disegno della figura %1 di %2</translation>
    </message>
    <message>
        <source>Change how the figure looks</source>
        <translation>Cambia l’aspetto della figura</translation>
    </message>
    <message>
        <source>Heading:</source>
        <translation>Intestazione:</translation>
    </message>
    <message>
        <source>Edit a text</source>
        <translation>Modifica un testo</translation>
    </message>
    <message>
        <source>Horizontal unit</source>
        <translation>Unità orizzontale</translation>
    </message>
    <message>
        <source>Vertical unit</source>
        <translation>Unità verticale</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Reset the style</source>
        <translation>Ripristina lo stile</translation>
    </message>
    <message>
        <source>Series %1</source>
        <translation>Serie %1</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>Colore…</translation>
    </message>
    <message>
        <source>Keep this zoom as the limits</source>
        <translation>Tieni questo zoom come limiti</translation>
    </message>
    <message>
        <source>%1 (whole steps only)</source>
        <translation>%1 (solo passi interi)</translation>
    </message>
    <message>
        <source>How far the result moves when one parameter is divided or multiplied by %1.</source>
        <translation>Di quanto si sposta il risultato quando un parametro è diviso o moltiplicato per %1.</translation>
    </message>
    <message>
        <source>An elasticity is the change in per cent that 1 % more of a parameter brings, so the first rows are where an improvement pays most.</source>
        <translation>L&apos;elasticità è la variazione percentuale prodotta dall&apos;1 % in più di un parametro: le prime righe sono quelle in cui un miglioramento rende di più.</translation>
    </message>
    <message>
        <source>%1 (no critical value)</source>
        <translation>%1 (nessun valore critico)</translation>
    </message>
    <message>
        <source>The factor by which each parameter alone must change to reach the target: the shorter the bar, the narrower the margin.</source>
        <translation>Il fattore di cui ogni parametro deve variare, da solo, per raggiungere l&apos;obiettivo: più corta è la barra, più stretto è il margine.</translation>
    </message>
    <message>
        <source>The value of each parameter at which the target is just met, with all others at their nominal values. The narrowest margins come first.</source>
        <translation>Il valore di ogni parametro per cui l&apos;obiettivo è appena raggiunto, con tutti gli altri al valore nominale. I margini più stretti vengono per primi.</translation>
    </message>
    <message>
        <source>The designs that tie for the best cost, the most available first.</source>
        <translation>Le configurazioni a pari costo ottimo, a partire dalla più disponibile.</translation>
    </message>
    <message>
        <source>The most available design at each cost, with the best in bold. Any other design costs more or gives less than one of these.</source>
        <translation>La configurazione più disponibile per ogni costo, con la migliore in grassetto. Ogni altra costa di più o rende di meno di una di queste.</translation>
    </message>
    <message>
        <source>The highest availability, in nines, that each cost can buy.</source>
        <translation>La massima disponibilità, in nove, che si ottiene con ogni costo.</translation>
    </message>
    <message>
        <source>%1: the simulated time to each failure, and the test time so far. Its %2 failures take %3 in all.</source>
        <translation>%1: il tempo simulato fino a ciascun guasto e il tempo di prova cumulato. I suoi %2 guasti richiedono %3 in tutto.</translation>
    </message>
    <message>
        <source>The simulated failures against the test time. Those of the pre-run keep their pace, and those of the run thin out as faults are removed.</source>
        <translation>I guasti simulati in funzione del tempo di collaudo. Quelli della prova preliminare mantengono il ritmo, e quelli della prova si diradano man mano che i difetti sono rimossi.</translation>
    </message>
    <message>
        <source>With no copy, the availability is %1.</source>
        <translation>Senza copie, la disponibilità è %1.</translation>
    </message>
    <message>
        <source>The reliability at %1 is %2.</source>
        <translation>L&apos;affidabilità a %1 è %2.</translation>
    </message>
    <message>
        <source>The mean time to failure is %1.</source>
        <translation>Il tempo medio al guasto è %1.</translation>
    </message>
    <message>
        <source>A pre-run of %1 failures is simulated at a constant hazard of %2.</source>
        <translation>Si simula una prova preliminare di %1 guasti a un tasso costante di %2.</translation>
    </message>
    <message>
        <source>A run of %1 failures follows Musa&apos;s model, from %2 faults and with a testing compression of %3.</source>
        <translation>Una prova di %1 guasti segue il modello di Musa, a partire da %2 difetti e con una compressione del collaudo di %3.</translation>
    </message>
    <message>
        <source>The random numbers come from the generator “%1”.</source>
        <translation>I numeri casuali provengono dal generatore “%1”.</translation>
    </message>
    <message>
        <source>Where a block overrides a parameter, the overriding value is varied too.</source>
        <translation>Dove un blocco ridefinisce un parametro, varia anche il valore ridefinito.</translation>
    </message>
    <message>
        <source>The mean and the standard deviation of the state from random starts. The start no longer matters once both gaps stay within their tolerances.</source>
        <translation>La media e la deviazione standard dello stato da partenze casuali. La partenza non conta più quando entrambi gli scarti restano entro le tolleranze.</translation>
    </message>
    <message>
        <source>%1 over time, for random starts and for several fixed ones.</source>
        <translation>%1 nel tempo, per partenze casuali e per alcune partenze fisse.</translation>
    </message>
    <message>
        <source>%1 as the runs come in, with its confidence interval.</source>
        <translation>%1 al crescere delle repliche, con il suo intervallo di confidenza.</translation>
    </message>
    <message>
        <source>After %1 runs the estimate is %2 ± %3.</source>
        <translation>Dopo %1 repliche la stima è %2 ± %3.</translation>
    </message>
    <message>
        <source>Each measure, solved exactly and simulated.</source>
        <translation>Ogni misura, risolta esattamente e simulata.</translation>
    </message>
    <message>
        <source>every value lies beyond it</source>
        <translation>tutti i valori sono oltre questo limite</translation>
    </message>
    <message>
        <source>the analysis has no such figure</source>
        <translation>l&apos;analisi non ha questa figura</translation>
    </message>
    <message>
        <source>the analysis has no such table</source>
        <translation>l&apos;analisi non ha questa tabella</translation>
    </message>
    <message>
        <source>the table has no such column</source>
        <translation>la tabella non ha questa colonna</translation>
    </message>
    <message>
        <source>Other edits apply to every use.</source>
        <translation>Le altre modifiche valgono per ogni uso.</translation>
    </message>
    <message>
        <source>Date of removal</source>
        <translation>Data di rimozione</translation>
    </message>
    <message>
        <source>Dates of removal go with dates of installation, and not with outages.</source>
        <translation>Le date di rimozione si usano con le date di installazione, non con i fermi.</translation>
    </message>
    <message>
        <source>The unit is removed before it is installed or fails. Correct one of the dates.</source>
        <translation>L&apos;unità è rimossa prima di essere installata o di guastarsi. Correggi una delle date.</translation>
    </message>
    <message>
        <source>The numbers in column “%1” look like dates, but of no known form. Write them as in 2025-12-31 18:30, or add their unit to the title, as in “(s)”.</source>
        <translation>I numeri nella colonna “%1” sembrano date, ma di forma sconosciuta. Scrivili come in 2025-12-31 18:30, oppure aggiungi la loro unità al titolo, come in “(s)”.</translation>
    </message>
    <message>
        <source>“%1” looks like a subtotal, but its row is not the sum of those above it. Remove the row, or rename it if it is data.</source>
        <translation>“%1” sembra un subtotale, ma la sua riga non è la somma di quelle sopra. Rimuovi la riga, oppure rinominala se contiene dati.</translation>
    </message>
    <message>
        <source>“%1” in column “%2” could begin or end with its year. Choose the order, or pass --dates ymd, --dates dmy or --dates mdy.</source>
        <translation>“%1” nella colonna “%2” potrebbe iniziare o finire con l&apos;anno. Scegli l&apos;ordine, oppure passa --dates ymd, --dates dmy o --dates mdy.</translation>
    </message>
    <message>
        <source>How do I get a study in and out?</source>
        <translation>Come importo ed esporto uno studio?</translation>
    </message>
    <message>
        <source>Add --simulate to estimate the values by simulation.</source>
        <translation>Aggiungi --simulate per stimare i valori con la simulazione.</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Esempio: %1</translation>
    </message>
    <message>
        <source>To get that file: %1</source>
        <translation>Per ottenere quel file: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opzioni:</translation>
    </message>
    <message>
        <source>Reading data files:</source>
        <translation>Lettura dei file di dati:</translation>
    </message>
    <message>
        <source>Common options:</source>
        <translation>Opzioni comuni:</translation>
    </message>
    <message>
        <source>The window, figures and reports need the program “nines-gui”, which is not beside “nines” or cannot be started. Install Nines again.</source>
        <translation>La finestra, le figure e le relazioni richiedono il programma “nines-gui”, che non è accanto a “nines” o non può essere avviato. Installa di nuovo Nines.</translation>
    </message>
    <message>
        <source>Any expression of the results, such as downtime(top).</source>
        <translation>Qualunque espressione dei risultati, come downtime(top).</translation>
    </message>
    <message>
        <source>Expressions to work out, such as mttf(top) or reliability(top, 1 y).</source>
        <translation>Espressioni da calcolare, come mttf(top) o reliability(top, 1 y).</translation>
    </message>
    <message>
        <source>The one to vary.</source>
        <translation>Quello da variare.</translation>
    </message>
    <message>
        <source>How often such an interval holds the true value.</source>
        <translation>Quanto spesso un tale intervallo contiene il valore vero.</translation>
    </message>
    <message>
        <source>The same seed gives the same random numbers.</source>
        <translation>Lo stesso seme dà gli stessi numeri casuali.</translation>
    </message>
    <message>
        <source>How available is it, and what is enough?</source>
        <translation>Quanto è disponibile, e quanto basta?</translation>
    </message>
    <message>
        <source>Where is it weak?</source>
        <translation>Dov&apos;è debole?</translation>
    </message>
    <message>
        <source>What if it were different?</source>
        <translation>E se fosse diverso?</translation>
    </message>
    <message>
        <source>How does it behave?</source>
        <translation>Come si comporta?</translation>
    </message>
    <message>
        <source>Is the model right?</source>
        <translation>Il modello è giusto?</translation>
    </message>
    <message>
        <source>What do the data say?</source>
        <translation>Che cosa dicono i dati?</translation>
    </message>
    <message>
        <source>What can I practise on?</source>
        <translation>Su che cosa posso esercitarmi?</translation>
    </message>
    <message>
        <source>The inverse of a rate is its mean time.</source>
        <translation>L&apos;inverso di un tasso è il suo tempo medio.</translation>
    </message>
    <message>
        <source>Spaces the parameter&apos;s values by equal factors.</source>
        <translation>Distanzia i valori del parametro di fattori uguali.</translation>
    </message>
    <message>
        <source>An availability may be shown in any of its forms.</source>
        <translation>Una disponibilità si può mostrare in ognuna delle sue forme.</translation>
    </message>
    <message>
        <source>This is for the design with %1. Narrow the limits (--max) to leave it out.</source>
        <translation>Vale per la configurazione con %1. Restringi i limiti (--max) per escluderla.</translation>
    </message>
    <message>
        <source>The fewest copies that are tried of anything.</source>
        <translation>Il numero minimo di copie provato per ogni elemento.</translation>
    </message>
    <message>
        <source>The most copies that are tried of anything.</source>
        <translation>Il numero massimo di copie provato per ogni elemento.</translation>
    </message>
    <message>
        <source>Blocks and crews to vary</source>
        <translation>Blocchi e squadre da variare</translation>
    </message>
    <message>
        <source>Whole-numbered parameters, each with the cost of one unit. A cost may use other choices: c = 2 * n.</source>
        <translation>Parametri interi, ciascuno con il costo di un’unità. Un costo può usare altre scelte: c = 2 * n.</translation>
    </message>
    <message>
        <source>Takes the place of the common lower limit.</source>
        <translation>Sostituisce il limite inferiore comune.</translation>
    </message>
    <message>
        <source>Takes the place of the common upper limit.</source>
        <translation>Sostituisce il limite superiore comune.</translation>
    </message>
    <message>
        <source>With a crew or a demand, the downtime cannot be shared out among common causes.</source>
        <translation>Con una squadra o una domanda, il tempo di fermo non si può ripartire tra le cause comuni.</translation>
    </message>
    <message>
        <source>No single repair would end any of its outages, so they have no causes to list.</source>
        <translation>Nessuna singola riparazione porrebbe fine ai suoi fermi, quindi non ci sono cause da elencare.</translation>
    </message>
    <message>
        <source>These are not split into their parts, because they wait for a crew or lose capacity by degrees: %1.</source>
        <translation>Questi non sono scomposti nelle loro parti, perché attendono una squadra o perdono capacità per gradi: %1.</translation>
    </message>
    <message>
        <source>golden-section search</source>
        <translation>ricerca della sezione aurea</translation>
    </message>
    <message>
        <source>Of the designs that cost the same as the best, the most that are shown.</source>
        <translation>Quanti mostrare, al massimo, dei progetti che costano come il migliore.</translation>
    </message>
    <message>
        <source>The target cannot be reached.</source>
        <translation>L’obiettivo non è raggiungibile.</translation>
    </message>
    <message>
        <source>Each is a further column of the table.</source>
        <translation>Ognuna è un&apos;altra colonna della tabella.</translation>
    </message>
    <message>
        <source>too close to tell</source>
        <translation>troppo vicino per dirlo</translation>
    </message>
    <message>
        <source>It is too close to the target to tell in %1.</source>
        <translation>In %1 è troppo vicino all’obiettivo per dirlo.</translation>
    </message>
    <message>
        <source>Adds an enlarged view of where the curve meets the target.</source>
        <translation>Aggiunge un ingrandimento del punto in cui la curva incontra l&apos;obiettivo.</translation>
    </message>
    <message>
        <source>inversion of the confidence band</source>
        <translation>inversione della banda di confidenza</translation>
    </message>
    <message>
        <source>Critical %1, lower end of its %2 interval</source>
        <translation>%1 critico, estremo inferiore dell’intervallo al %2</translation>
    </message>
    <message>
        <source>Critical %1, upper end of its %2 interval</source>
        <translation>%1 critico, estremo superiore dell’intervallo al %2</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>%1 ottimo</translation>
    </message>
    <message>
        <source>%1 at the highest point</source>
        <translation>%1 nel punto di massimo</translation>
    </message>
    <message>
        <source>%1 at the lowest point</source>
        <translation>%1 nel punto di minimo</translation>
    </message>
    <message>
        <source>The measure there</source>
        <translation>La misura in quel punto</translation>
    </message>
    <message>
        <source>More runs may tell (--precision).</source>
        <translation>Più repliche potrebbero chiarirlo (--precision).</translation>
    </message>
    <message>
        <source>The uncertainty band needs an exact method. The band shown is that of the simulation.</source>
        <translation>La banda di incertezza richiede un metodo esatto. La banda mostrata è quella della simulazione.</translation>
    </message>
    <message>
        <source>Plots a measure against a parameter, with the critical values and the optimum marked.</source>
        <translation>Traccia una misura in funzione di un parametro, segnando i valori critici e l’ottimo.</translation>
    </message>
    <message>
        <source>The upper end of the parameter&apos;s range.</source>
        <translation>L&apos;estremo superiore dell&apos;intervallo del parametro.</translation>
    </message>
    <message>
        <source>At how many values the curve is worked out.</source>
        <translation>In quanti valori viene calcolata la curva.</translation>
    </message>
    <message>
        <source>It is varied along with the first.</source>
        <translation>Viene variato insieme al primo.</translation>
    </message>
    <message>
        <source>The lower end of the second parameter&apos;s range.</source>
        <translation>L&apos;estremo inferiore dell&apos;intervallo del secondo parametro.</translation>
    </message>
    <message>
        <source>The upper end of the second parameter&apos;s range.</source>
        <translation>L&apos;estremo superiore dell&apos;intervallo del secondo parametro.</translation>
    </message>
    <message>
        <source>between %2 and %3</source>
        <translation>tra %2 e %3</translation>
    </message>
    <message>
        <source>best %1</source>
        <translation>ottimo %1</translation>
    </message>
    <message>
        <source>highest at %1</source>
        <translation>massimo per %1</translation>
    </message>
    <message>
        <source>lowest at %1</source>
        <translation>minimo per %1</translation>
    </message>
    <message>
        <source>The curve is simulated, and the band is the %1 confidence interval of each point.</source>
        <translation>La curva è simulata, e la banda è l’intervallo di confidenza al %1 di ogni punto.</translation>
    </message>
    <message>
        <source>For %1 from %2 to %3, the measure comes too close to the target to tell</source>
        <translation>Per %1 da %2 a %3 la misura è troppo vicina all’obiettivo per dirlo</translation>
    </message>
    <message>
        <source>The measure is best at %1, where it is %2</source>
        <translation>La misura è ottima per %1, dove vale %2</translation>
    </message>
    <message>
        <source>The measure is highest at %1, where it is %2</source>
        <translation>La misura è massima per %1, dove vale %2</translation>
    </message>
    <message>
        <source>The measure is lowest at %1, where it is %2</source>
        <translation>La misura è minima per %1, dove vale %2</translation>
    </message>
    <message>
        <source>optimum</source>
        <translation>ottimo</translation>
    </message>
    <message>
        <source>The model is solved the square of this many times.</source>
        <translation>Il modello viene risolto un numero di volte pari al suo quadrato.</translation>
    </message>
    <message>
        <source>Lower end, %1</source>
        <translation>Estremo inferiore, %1</translation>
    </message>
    <message>
        <source>Upper end, %1</source>
        <translation>Estremo superiore, %1</translation>
    </message>
    <message>
        <source>The curves are simulated, and the bands are the %1 confidence intervals of their points.</source>
        <translation>Le curve sono simulate, e le bande sono gli intervalli di confidenza al %1 dei loro punti.</translation>
    </message>
    <message>
        <source>How many sets of parameter values are drawn.</source>
        <translation>Quanti insiemi di valori dei parametri vengono estratti.</translation>
    </message>
    <message>
        <source>The share of the samples that lie inside it.</source>
        <translation>La quota dei campioni che vi cadono dentro.</translation>
    </message>
    <message>
        <source>Each takes a search, so fewer are drawn.</source>
        <translation>Ognuno richiede una ricerca, perciò se ne estraggono meno.</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisecondi</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Settimane</translation>
    </message>
    <message>
        <source>Months of 730 hours</source>
        <translation>Mesi di 730 ore</translation>
    </message>
    <message>
        <source>The family to fit. The best is the one of lowest AIC.</source>
        <translation>La famiglia da adattare. La migliore è quella con l&apos;AIC più basso.</translation>
    </message>
    <message>
        <source>How the rate of failures falls as faults are removed.</source>
        <translation>Come cala il tasso di guasto man mano che i difetti vengono rimossi.</translation>
    </message>
    <message>
        <source>The testing that is left is predicted up to this.</source>
        <translation>Il collaudo che resta viene previsto fino a questo valore.</translation>
    </message>
    <message>
        <source>Adds a table of the estimates after each step.</source>
        <translation>Aggiunge una tabella delle stime dopo ogni passo.</translation>
    </message>
    <message>
        <source>How many are drawn at a constant hazard.</source>
        <translation>Quanti ne vengono estratti a rischio costante.</translation>
    </message>
    <message>
        <source>Its constant rate of failures.</source>
        <translation>Il suo tasso di guasto costante.</translation>
    </message>
    <message>
        <source>How many are drawn while faults are being removed.</source>
        <translation>Quanti ne vengono estratti mentre i difetti vengono rimossi.</translation>
    </message>
    <message>
        <source>How many the program holds before the run.</source>
        <translation>Quanti ne contiene il programma prima della prova.</translation>
    </message>
    <message>
        <source>The source of the random numbers.</source>
        <translation>La sorgente dei numeri casuali.</translation>
    </message>
    <message>
        <source>A title gives the times in “%1”, and they are not converted: read “%2” in the results as “%1”. To convert them, say which unit they are in (--unit %1).</source>
        <translation>Un titolo dà i tempi in “%1”, e non vengono convertiti: nei risultati leggi “%2” come “%1”. Per convertirli, indica in quale unità sono (--unit %1).</translation>
    </message>
    <message>
        <source>The time at which the curves begin.</source>
        <translation>Il tempo in cui iniziano le curve.</translation>
    </message>
    <message>
        <source>Shows early and late times in one figure.</source>
        <translation>Mostra tempi brevi e lunghi in una sola figura.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flusso</translation>
    </message>
    <message>
        <source>This flow or more</source>
        <translation>Questo flusso o più</translation>
    </message>
    <message>
        <source>Each row says how likely it is that just that much passes, and at least that much.</source>
        <translation>Ogni riga dice quanto è probabile che passi esattamente quel flusso, e almeno quel flusso.</translation>
    </message>
    <message>
        <source>Meets the demand</source>
        <translation>Soddisfa la domanda</translation>
    </message>
    <message>
        <source>Below the demand</source>
        <translation>Sotto la domanda</translation>
    </message>
    <message>
        <source>The likeliest flow is %1, with probability %2.</source>
        <translation>Il flusso più probabile è %1, con probabilità %2.</translation>
    </message>
    <message>
        <source>How often “%1” passes too little</source>
        <translation>Quanto spesso “%1” lascia passare troppo poco</translation>
    </message>
    <message>
        <source>Probability of a smaller flow</source>
        <translation>Probabilità di un flusso minore</translation>
    </message>
    <message>
        <source>demand %1</source>
        <translation>domanda %1</translation>
    </message>
    <message>
        <source>The curve is the unavailability that each demand would have.</source>
        <translation>La curva è l’indisponibilità che si avrebbe con ciascuna domanda.</translation>
    </message>
    <message>
        <source>Flow through “%1”</source>
        <translation>Flusso attraverso “%1”</translation>
    </message>
    <message>
        <source>These are the %1 likeliest of %2 flows.</source>
        <translation>Questi sono i %1 flussi più probabili su %2.</translation>
    </message>
    <message>
        <source>Mean flow</source>
        <translation>Flusso medio</translation>
    </message>
    <message>
        <source>Production availability</source>
        <translation>Disponibilità produttiva</translation>
    </message>
    <message>
        <source>The structure ignores how long delays are. A marking that the timers rule out still counts as reachable.</source>
        <translation>La struttura ignora la durata dei ritardi. Una marcatura che i timer escludono conta comunque come raggiungibile.</translation>
    </message>
    <message>
        <source>Lists the probability of each state, or of each flow of a block diagram.</source>
        <translation>Elenca la probabilità di ogni stato, o di ogni flusso di un diagramma a blocchi.</translation>
    </message>
    <message>
        <source>For each point.</source>
        <translation>Per ogni punto.</translation>
    </message>
    <message>
        <source>For each point. If empty, 10 unless the runs are given.</source>
        <translation>Per ogni punto. Se vuoto, 10, a meno che siano indicate le repliche.</translation>
    </message>
    <message>
        <source>%1 half-width</source>
        <translation>Semiampiezza al %1</translation>
    </message>
    <message>
        <source>The values are simulated with common random numbers. Each has a %1 confidence interval of its own.</source>
        <translation>I valori sono simulati con numeri casuali comuni. Ognuno ha il proprio intervallo di confidenza al %1.</translation>
    </message>
    <message>
        <source>At some points: %1</source>
        <translation>In alcuni punti: %1</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simula</translation>
    </message>
    <message>
        <source>For models that have no exact method. It takes fewer points, unless you give their number.</source>
        <translation>Per i modelli senza un metodo esatto. Usa meno punti, se non ne indichi il numero.</translation>
    </message>
    <message>
        <source>Each wire shows its %1.</source>
        <translation>Ogni collegamento mostra il suo %1.</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Squadra</translation>
    </message>
    <message>
        <source>The repair crews of %1, and the components that wait for each, themselves or within their submodels.</source>
        <translation>Le squadre di riparazione di %1, e i componenti che attendono ciascuna, direttamente o nei loro sottomodelli.</translation>
    </message>
    <message>
        <source>Works for</source>
        <translation>Lavora per</translation>
    </message>
    <message>
        <source>The blocks of %1 and their wires. The system works while working blocks can pass the demand (%2) from the source to the sink.</source>
        <translation>I blocchi di %1 e i loro collegamenti. Il sistema funziona finché i blocchi funzionanti lasciano passare la domanda (%2) dall&apos;inizio alla fine.</translation>
    </message>
    <message>
        <source>Rate or delay</source>
        <translation>Tasso o ritardo</translation>
    </message>
    <message>
        <source>deterministic</source>
        <translation>deterministica</translation>
    </message>
    <message>
        <source>general</source>
        <translation>generale</translation>
    </message>
    <message>
        <source>%1 after %2</source>
        <translation>%1 dopo %2</translation>
    </message>
    <message>
        <source>crew %1, priority %2</source>
        <translation>squadra %1, priorità %2</translation>
    </message>
    <message>
        <source>crew %1</source>
        <translation>squadra %1</translation>
    </message>
    <message>
        <source>Each value is simulated, with the same random numbers throughout.</source>
        <translation>Ogni valore è simulato, sempre con gli stessi numeri casuali.</translation>
    </message>
    <message>
        <source>The system is up while its flow is at least %1.</source>
        <translation>Il sistema è operativo finché il suo flusso è almeno %1.</translation>
    </message>
    <message>
        <source>start value: %1</source>
        <translation>valore iniziale: %1</translation>
    </message>
    <message>
        <source>What is estimated at each time.</source>
        <translation>Ciò che viene stimato a ogni istante.</translation>
    </message>
    <message>
        <source>How many the tree has.</source>
        <translation>Quanti ne ha l&apos;albero.</translation>
    </message>
    <message>
        <source>How deep the tree is.</source>
        <translation>Quanto è profondo l&apos;albero.</translation>
    </message>
    <message>
        <source>Each event&apos;s rate is drawn between the lowest and the highest.</source>
        <translation>Il tasso di ogni evento è estratto tra il minimo e il massimo.</translation>
    </message>
    <message>
        <source>Such events are inputs of more than one gate.</source>
        <translation>Questi eventi sono ingressi di più di una porta.</translation>
    </message>
    <message>
        <source>Stops after so many, whatever the precision.</source>
        <translation>Si ferma dopo questo numero, qualunque sia la precisione.</translation>
    </message>
    <message>
        <source>For very large models: a relative error such as 1e-6, or a number of digits, up to nine. If empty, as many as some seconds give.</source>
        <translation>Per i modelli molto grandi: un errore relativo come 1e-6, o un numero di cifre, fino a nove. Se vuoto, quante se ne ottengono in alcuni secondi.</translation>
    </message>
    <message>
        <source>The precision is %1, but it must be a relative error below 1, or a whole number of digits.</source>
        <translation>La precisione è %1, ma deve essere un errore relativo minore di 1, o un numero intero di cifre.</translation>
    </message>
    <message>
        <source>The index that orders the table and the chart.</source>
        <translation>L&apos;indice che ordina la tabella e il grafico.</translation>
    </message>
    <message>
        <source>The most probable come first. All are counted.</source>
        <translation>Prima vengono i più probabili. Vengono contati tutti.</translation>
    </message>
    <message>
        <source>Work of a crew</source>
        <translation>Lavoro di una squadra</translation>
    </message>
    <message>
        <source>Utilisation of %1</source>
        <translation>Utilizzo di %1</translation>
    </message>
    <message>
        <source>Mean queue for %1</source>
        <translation>Coda media per %1</translation>
    </message>
    <message>
        <source>Mean wait for %1</source>
        <translation>Attesa media per %1</translation>
    </message>
    <message>
        <source>%1, truncated to the range from %2 to %3</source>
        <translation>%1, troncata all&apos;intervallo da %2 a %3</translation>
    </message>
    <message>
        <source>Best interval</source>
        <translation>Intervallo migliore</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>Software</translation>
    </message>
    <message>
        <source>Time from one start to the next planned restart</source>
        <translation>Tempo da un avvio al successivo riavvio programmato</translation>
    </message>
    <message>
        <source>Rate at which fresh software ages</source>
        <translation>Tasso di invecchiamento del software appena avviato</translation>
    </message>
    <message>
        <source>Failure rate of aged software</source>
        <translation>Tasso di guasto del software invecchiato</translation>
    </message>
    <message>
        <source>Rate of recovery from a crash</source>
        <translation>Tasso di ripristino dopo un blocco</translation>
    </message>
    <message>
        <source>Rate of a planned restart</source>
        <translation>Tasso di un riavvio programmato</translation>
    </message>
    <message>
        <source>Software rejuvenation</source>
        <translation>Ringiovanimento del software</translation>
    </message>
    <message>
        <source>Its cycle does not settle: iteration %1 goes from %2 to %3. Try another start value. If the values swing to and fro, damp them, as in x = (x + f(x)) / 2.</source>
        <translation>Il suo ciclo non converge: l’iterazione %1 va da %2 a %3. Prova un altro valore iniziale. Se i valori oscillano, smorzali, come in x = (x + f(x)) / 2.</translation>
    </message>
    <message>
        <source>This is on the way to a fixed point, with %1.</source>
        <translation>Accade nella ricerca di un punto fisso, con %1.</translation>
    </message>
    <message>
        <source>Or give “%1” a start value, to iterate the cycle to its fixed point.</source>
        <translation>Oppure dai a “%1” un valore iniziale, per iterare il ciclo fino al suo punto fisso.</translation>
    </message>
    <message>
        <source>A start value cannot depend on its own cycle. Give a number.</source>
        <translation>Un valore iniziale non può dipendere dal proprio ciclo. Indica un numero.</translation>
    </message>
    <message>
        <source>Fixed point of %1, after %2 iterations: %3.</source>
        <translation>Punto fisso di %1, dopo %2 iterazioni: %3.</translation>
    </message>
    <message>
        <source>fixed-point iteration</source>
        <translation>iterazione di punto fisso</translation>
    </message>
    <message>
        <source>Only a distribution can be truncated. For a rate, write exponential(%1).</source>
        <translation>Si può troncare solo una distribuzione. Per un tasso, scrivi exponential(%1).</translation>
    </message>
    <message>
        <source>Only a block diagram whose blocks have a capacity has a flow. For a chain or a net, ask for the mean of a reward.</source>
        <translation>Ha un flusso solo un diagramma i cui blocchi hanno una capacità. Per una catena o una rete, chiedi la media di una ricompensa.</translation>
    </message>
    <message>
        <source>What a 1 stands for in a column of 0 and 1.</source>
        <translation>Che cosa indica un 1 in una colonna di 0 e 1.</translation>
    </message>
    <message>
        <source>Decides whether 1,234 is above a thousand or below two.</source>
        <translation>Decide se 1,234 è più di mille o meno di due.</translation>
    </message>
    <message>
        <source>Decides whether 01/02 is in January or in February.</source>
        <translation>Decide se 01/02 è in gennaio o in febbraio.</translation>
    </message>
    <message>
        <source>Whether it is a total, which is left out.</source>
        <translation>Se è un totale, che viene escluso.</translation>
    </message>
    <message>
        <source>Whether the rows that a workbook hides count as data.</source>
        <translation>Se le righe nascoste di una cartella di lavoro contano come dati.</translation>
    </message>
    <message>
        <source>Galileo has no preventive replacement.</source>
        <translation>Galileo non ha la sostituzione preventiva.</translation>
    </message>
    <message>
        <source>The general distribution “%1” cannot be represented. Deterministic, uniform, triangular and Erlang delays can, and a density of one term such as 4 * x * Exp[-2 * x] * R[0, 9].</source>
        <translation>La distribuzione generale “%1” non è rappresentabile. Lo sono i ritardi deterministici, uniformi, triangolari e di Erlang, e una densità di un solo termine come 4 * x * Exp[-2 * x] * R[0, 9].</translation>
    </message>
    <message>
        <source>“%1” fires at its limit if it has not fired before. Draw that as an exponential and a deterministic transition side by side.</source>
        <translation>“%1” scatta al suo limite se non è scattata prima. Disegnala come una transizione esponenziale e una deterministica affiancate.</translation>
    </message>
    <message>
        <source>“%1” is no density: the area beneath it is %2, and not 1.</source>
        <translation>“%1” non è una densità: l&apos;area sottesa è %2, e non 1.</translation>
    </message>
    <message>
        <source>As in GreatSPN, a general transition has one server, whatever the file says: %1.</source>
        <translation>Come in GreatSPN, una transizione generale ha un solo servente, qualunque cosa dica il file: %1.</translation>
    </message>
    <message>
        <source>Timers that end at the same instant fire in the order of the file here, and not by their DTSPNpriority.</source>
        <translation>Qui i timer che scadono nello stesso istante scattano nell&apos;ordine del file, e non secondo la loro DTSPNpriority.</translation>
    </message>
    <message>
        <source>The format has no capacities and no demand. As written, “%1” is up while any path works, so its results differ.</source>
        <translation>Il formato non ha capacità né domanda. Così come è scritto, “%1” funziona finché funziona un percorso qualsiasi, quindi i risultati differiscono.</translation>
    </message>
    <message>
        <source>The format has no capacities, so those of “%1” are left out.</source>
        <translation>Il formato non ha capacità, quindi quelle di “%1” sono tralasciate.</translation>
    </message>
    <message>
        <source>The format has no crews. As written, nothing waits for %1, so results may be too good.</source>
        <translation>Il formato non ha squadre. Nel file nulla attende %1, quindi i risultati possono essere ottimistici.</translation>
    </message>
    <message>
        <source>The format has no fixed points, so “%1” is written as the value that it settles at.</source>
        <translation>Il formato non ha punti fissi, quindi “%1” è scritto come il valore a cui converge.</translation>
    </message>
    <message>
        <source>The states of “%1” are split into the phases of their distributions, which changes no result.</source>
        <translation>Gli stati di “%1” sono divisi nelle fasi delle loro distribuzioni, il che non cambia alcun risultato.</translation>
    </message>
    <message>
        <source>Two transitions of this state can both take no time, and nothing says which is first. Give their probabilities, in a “semimark” that is “uncond”.</source>
        <translation>Due transizioni di questo stato possono essere entrambe istantanee, e nulla dice quale venga prima. Indica le loro probabilità, in un “semimark” che sia “uncond”.</translation>
    </message>
    <message>
        <source>Transitions that take no time lead from “%1” back to itself, or on without end.</source>
        <translation>Delle transizioni istantanee riportano da “%1” a sé stesso, o proseguono senza fine.</translation>
    </message>
    <message>
        <source>The state “%1” takes no time, so the chain “%2” has no place for it.</source>
        <translation>Lo stato “%1” è istantaneo, quindi non compare nella catena “%2”.</translation>
    </message>
    <message>
        <source>This distribution is not made of exponential phases, side by side or up to six in a row, so a transition cannot have it.</source>
        <translation>Questa distribuzione non è fatta di fasi esponenziali, affiancate o fino a sei in fila, quindi una transizione non può averla.</translation>
    </message>
    <message>
        <source>A transition cannot have the distribution “%1” with these arguments. Use exp, Erlang or gen; or put exp(1) in its place, and set the distribution after opening the file.</source>
        <translation>Una transizione non può avere la distribuzione “%1” con questi argomenti. Usa exp, Erlang o gen; oppure metti exp(1) al suo posto, e imposta la distribuzione dopo aver aperto il file.</translation>
    </message>
    <message>
        <source>This distribution tends to %1, which is no probability.</source>
        <translation>Questa distribuzione tende a %1, che non è una probabilità.</translation>
    </message>
    <message>
        <source>The unconditional distributions out of “%1” add up to %2 in the end, and not to 1. If they are meant to race, leave out “uncond”.</source>
        <translation>Le distribuzioni non condizionate in uscita da “%1” hanno somma finale %2, e non 1. Se devono competere fra loro, togli “uncond”.</translation>
    </message>
    <message>
        <source>This format holds only exponential and Erlang times, and “%1” is neither. PNML and DOT hold any distribution of a chain or a net.</source>
        <translation>Questo formato ammette solo tempi esponenziali e di Erlang, e “%1” non lo è. PNML e DOT ammettono ogni distribuzione di una catena o di una rete.</translation>
    </message>
    <message>
        <source>Each phase of an Erlang delay is written as a state of its own, with numbers for the parameters.</source>
        <translation>Ogni fase di un ritardo di Erlang è scritta come uno stato a sé, con numeri al posto dei parametri.</translation>
    </message>
    <message>
        <source>In a net, a transition that leads back to its place would not start the other clocks anew.</source>
        <translation>In una rete, una transizione che riporta al proprio posto non azzererebbe gli altri orologi.</translation>
    </message>
    <message>
        <source>SHARPE cannot compute with more than %1 phases in a row.</source>
        <translation>SHARPE non può calcolare con più di %1 fasi in fila.</translation>
    </message>
    <message>
        <source>SHARPE has no transition from a state to itself.</source>
        <translation>SHARPE non ha transizioni da uno stato a sé stesso.</translation>
    </message>
    <message>
        <source>SHARPE gives only the steady state of a semi-Markov chain that is never absorbed, so how “%1” starts is left out.</source>
        <translation>Di una catena semi-markoviana che non viene mai assorbita SHARPE dà solo il regime, quindi lo stato iniziale di “%1” è tralasciato.</translation>
    </message>
    <message>
        <source>This format has no preventive replacement. Draw this component as a chain.</source>
        <translation>Questo formato non ha la sostituzione preventiva. Disegna questo componente come catena.</translation>
    </message>
    <message>
        <source>Repair crew</source>
        <translation>Squadra di riparazione</translation>
    </message>
    <message>
        <source>A crew with no members would never repair anything. Give it at least one.</source>
        <translation>Una squadra senza membri non riparerebbe mai nulla. Dagliene almeno uno.</translation>
    </message>
    <message>
        <source>Nothing uses the crew “%1”, so it has no effect. Choose it in the repair of a component, or in a transition of a submodel.</source>
        <translation>Nulla usa la squadra “%1”, quindi non ha effetto. Sceglila nella riparazione di un componente o in una transizione di un sottomodello.</translation>
    </message>
    <message>
        <source>A chain in discrete time cannot wait for a crew. Give it continuous time, or leave the crew out.</source>
        <translation>Una catena a tempo discreto non può attendere una squadra. Dalle un tempo continuo, oppure togli la squadra.</translation>
    </message>
    <message>
        <source>The probabilities and shares listed here do not account for the crews of “%1”: they are those of parts that never wait for repair.</source>
        <translation>Le probabilità e le quote elencate qui non tengono conto delle squadre di “%1”: sono quelle di parti che non attendono mai la riparazione.</translation>
    </message>
    <message>
        <source>There is no crew “%1” in this model or in any that uses it, so this never waits.</source>
        <translation>Non c’è una squadra “%1” in questo modello né in quelli che lo usano, quindi qui non si attende mai.</translation>
    </message>
    <message>
        <source>First come, first served</source>
        <translation>In ordine di arrivo</translation>
    </message>
    <message>
        <source>By priority</source>
        <translation>Per priorità</translation>
    </message>
    <message>
        <source>Shared among all jobs</source>
        <translation>Condiviso tra tutti i lavori</translation>
    </message>
    <message>
        <source>Order of work</source>
        <translation>Ordine dei lavori</translation>
    </message>
    <message>
        <source>Cost per member</source>
        <translation>Costo per membro</translation>
    </message>
    <message>
        <source>Who does this work. Leave it empty if it never has to wait.</source>
        <translation>Chi svolge questo lavoro. Lascia vuoto se non deve mai attendere.</translation>
    </message>
    <message>
        <source>A crew that works by priority takes the higher one first.</source>
        <translation>Una squadra che lavora per priorità serve prima la più alta.</translation>
    </message>
    <message>
        <source>The crew of “%1” serves the same submodel, and the name “%2” is taken there. Choose another.</source>
        <translation>La squadra di “%1” serve lo stesso sottomodello, e lì il nome “%2” è già usato. Scegline un altro.</translation>
    </message>
    <message>
        <source>start value</source>
        <translation>valore iniziale</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacità</translation>
    </message>
    <message>
        <source>What one working copy can pass; empty for no limit. It may follow the state of the submodel, as #up or flow does.</source>
        <translation>Ciò che una copia funzionante può lasciar passare; vuoto se non c’è limite. Può seguire lo stato del sottomodello, come #up o flow.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Domanda</translation>
    </message>
    <message>
        <source>The system is up while its flow is at least this. Leave it empty if any working path is enough.</source>
        <translation>Il sistema è operativo finché il suo flusso è almeno questo. Lascia vuoto se basta un qualsiasi percorso funzionante.</translation>
    </message>
    <message>
        <source>“%1” cannot bring the system down and is left out, so it no longer takes the time of the crew “%2”.</source>
        <translation>“%1” non può causare il guasto del sistema ed è omesso, quindi non occupa più la squadra “%2”.</translation>
    </message>
    <message>
        <source>A fault tree knows only whether each part works, so it cannot account for the demand. Clear the demand to convert the wiring, or use this diagram as an event of a tree.</source>
        <translation>Un albero dei guasti sa solo se ogni parte funziona, quindi non può tenere conto della domanda. Togli la domanda per convertire i collegamenti, oppure usa questo diagramma come evento di un albero.</translation>
    </message>
    <message>
        <source>A fault tree has no capacities, so they are left out.</source>
        <translation>Un albero dei guasti non ha capacità, quindi sono omesse.</translation>
    </message>
    <message>
        <source>The flow has no limit, because no block on some path has a capacity. Give one of them a capacity.</source>
        <translation>Il flusso non ha limite, perché lungo un percorso nessun blocco ha una capacità. Dai una capacità a uno di essi.</translation>
    </message>
    <message>
        <source>“%1” is %2 while the flow is %3, but it must be a finite number.</source>
        <translation>“%1” vale %2 quando il flusso è %3, ma deve essere un numero finito.</translation>
    </message>
    <message>
        <source>A flow adds up for ever. Give a time, as in accumulated(top, flow, 1 y).</source>
        <translation>Un flusso si accumula senza fine. Indica un tempo, come in accumulated(top, flow, 1 y).</translation>
    </message>
    <message>
        <source>Crews tie too many parts together for every level of the flow to be followed.</source>
        <translation>Le squadre legano troppe parti perché si possa seguire ogni livello del flusso.</translation>
    </message>
    <message>
        <source>distribution of the flow</source>
        <translation>distribuzione del flusso</translation>
    </message>
    <message>
        <source>It comes to %1 in a working state of the submodel, but a capacity cannot be negative. Give what one copy can pass, from 0 upwards.</source>
        <translation>Vale %1 in uno stato operativo del sottomodello, ma una capacità non può essere negativa. Indica ciò che una copia può lasciar passare, da 0 in su.</translation>
    </message>
    <message>
        <source>It is %1, but a capacity cannot be negative. Give what one copy can pass, from 0 upwards.</source>
        <translation>Vale %1, ma una capacità non può essere negativa. Indica ciò che una copia può lasciar passare, da 0 in su.</translation>
    </message>
    <message>
        <source>Only a whole block diagram has a flow. Name the diagram, as in capacity(top).</source>
        <translation>Solo un intero diagramma a blocchi ha un flusso. Indica il diagramma, come in capacity(top).</translation>
    </message>
    <message>
        <source>Production is the share of a demand that is met, but the diagram has none. Give it one.</source>
        <translation>La produzione è la quota soddisfatta di una domanda, ma il diagramma non ne ha. Indicane una.</translation>
    </message>
    <message>
        <source>This cannot be asked of a flow. Give the diagram a demand, and ask for its reliability or its mean up and down times.</source>
        <translation>Questo non si può chiedere di un flusso. Dai al diagramma una domanda, e chiedi la sua affidabilità o i tempi medi di funzionamento e di fermo.</translation>
    </message>
    <message>
        <source>mean flow</source>
        <translation>flusso medio</translation>
    </message>
    <message>
        <source>mean flow at the mission time</source>
        <translation>flusso medio al tempo di missione</translation>
    </message>
    <message>
        <source>In discrete time a transition has a probability, not a distribution.</source>
        <translation>A tempo discreto una transizione ha una probabilità, non una distribuzione.</translation>
    </message>
    <message>
        <source>%1 (phase %2)</source>
        <translation>%1 (fase %2)</translation>
    </message>
    <message>
        <source>the state “%1”</source>
        <translation>lo stato “%1”</translation>
    </message>
    <message>
        <source>A generated process cannot be simulated. Simulate the model that it comes from.</source>
        <translation>Un processo generato non si può simulare. Simula il modello da cui proviene.</translation>
    </message>
    <message>
        <source>phases, %1</source>
        <translation>fasi, %1</translation>
    </message>
    <message>
        <source>The delay %1 is neither exponential nor Erlang, so the model is no Markov chain.</source>
        <translation>Il ritardo %1 non è né esponenziale né di Erlang, quindi il modello non è una catena di Markov.</translation>
    </message>
    <message>
        <source>Replace at age</source>
        <translation>Sostituisci all&apos;età</translation>
    </message>
    <message>
        <source>Preventive maintenance: at this age it is replaced by a new one, unless it has failed before.</source>
        <translation>Manutenzione preventiva: a questa età è sostituito con uno nuovo, se non si è guastato prima.</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sostituzione</translation>
    </message>
    <message>
        <source>It is down while it is replaced at that age. Leave it empty if that takes no time.</source>
        <translation>È fuori servizio mentre viene sostituito a quell&apos;età. Lascia vuoto se non richiede tempo.</translation>
    </message>
    <message>
        <source>Several parts of a diagram with a demand can change at the same instant, in a step or at a test, so its failures cannot be counted exactly.</source>
        <translation>Più parti di un diagramma con una domanda possono cambiare nello stesso istante, in un passo o a una prova, quindi i suoi guasti non si possono contare esattamente.</translation>
    </message>
    <message>
        <source>This knows only whether each block works, so it does not account for the demand. Clear the demand to study the wiring alone, or see the downtime by cause and the state probabilities.</source>
        <translation>Qui conta solo se ogni blocco funziona, quindi non si tiene conto della domanda. Togli la domanda per studiare i soli collegamenti, oppure guarda il fermo per causa e le probabilità degli stati.</translation>
    </message>
    <message>
        <source>The demand of %1 can never be met: “%2” passes at most %3, so it is always down. Lower the demand, or add capacity.</source>
        <translation>La domanda di %1 non può mai essere soddisfatta: “%2” lascia passare al massimo %3, quindi è sempre fermo. Riduci la domanda, o aggiungi capacità.</translation>
    </message>
    <message>
        <source>A crew belongs to a whole model. Name the model first, as in utilisation(top, crew).</source>
        <translation>Una squadra appartiene a un intero modello. Indica prima il modello, come in utilisation(top, squadra).</translation>
    </message>
    <message>
        <source>utilisation</source>
        <translation>utilizzo</translation>
    </message>
    <message>
        <source>mean queue</source>
        <translation>coda media</translation>
    </message>
    <message>
        <source>mean wait</source>
        <translation>attesa media</translation>
    </message>
    <message>
        <source>renewal at tests</source>
        <translation>rinnovo alle prove</translation>
    </message>
    <message>
        <source>tree decomposition</source>
        <translation>decomposizione ad albero</translation>
    </message>
    <message>
        <source>Its life or its repair spans too many tests for an exact sum over them.</source>
        <translation>La sua vita o la sua riparazione copre troppe prove per una somma esatta su di esse.</translation>
    </message>
    <message>
        <source>It always fails after the same number of tests, so it keeps in step with them.</source>
        <translation>Si guasta sempre dopo lo stesso numero di prove, quindi resta in fase con esse.</translation>
    </message>
    <message>
        <source>A part fails at an infinite rate at that time. Ask about a later one.</source>
        <translation>In quell’istante una parte si guasta con tasso infinito. Chiedi di un istante successivo.</translation>
    </message>
    <message>
        <source>One copy of a standby block that shares a crew has no measures of its own, because its rivals for the crew age as the block uses them.</source>
        <translation>Una copia di un blocco in riserva che condivide una squadra non ha misure proprie, perché le copie che le contendono la squadra invecchiano secondo l’uso che ne fa il blocco.</translation>
    </message>
    <message>
        <source>a joint state of its parts</source>
        <translation>uno stato congiunto delle sue parti</translation>
    </message>
    <message>
        <source>This measure needs every joint state of its parts, and there are more than %1. Simulate it instead.</source>
        <translation>Questa misura richiede tutti gli stati congiunti delle sue parti, e sono più di %1. Simulala.</translation>
    </message>
    <message>
        <source>A joint chain cannot be simulated. Simulate the model that it comes from.</source>
        <translation>Una catena congiunta non si può simulare. Simula il modello da cui deriva.</translation>
    </message>
    <message>
        <source>The model “%1” has no crew “%2”.</source>
        <translation>Il modello “%1” non ha una squadra “%2”.</translation>
    </message>
    <message>
        <source>copy %1 of “%2”</source>
        <translation>copia %1 di “%2”</translation>
    </message>
    <message>
        <source>the joint state %1</source>
        <translation>lo stato congiunto %1</translation>
    </message>
    <message>
        <source>This needs a Markov chain, but %1, %2, is neither exponential nor Erlang.</source>
        <translation>Serve una catena di Markov, ma %1, %2, non è né esponenziale né di Erlang.</translation>
    </message>
    <message>
        <source>the marking %1</source>
        <translation>la marcatura %1</translation>
    </message>
    <message>
        <source>“%1” has no rate, because its delay is not exponential. Ask for its throughput.</source>
        <translation>“%1” non ha un tasso, perché il suo ritardo non è esponenziale. Chiedine il throughput.</translation>
    </message>
    <message>
        <source>With all its submodels, it has too many parts for a joint Markov chain.</source>
        <translation>Con tutti i suoi sottomodelli ha troppe parti per una catena di Markov congiunta.</translation>
    </message>
    <message>
        <source>the joint chain of its parts</source>
        <translation>la catena congiunta delle sue parti</translation>
    </message>
    <message>
        <source>Its parts can start in too many ways for a joint Markov chain.</source>
        <translation>Le sue parti possono partire in troppi modi per una catena di Markov congiunta.</translation>
    </message>
    <message>
        <source>The time %1 is neither exponential nor Erlang, and this work can be slowed or interrupted, so there is no exact method. Simulate the model instead.</source>
        <translation>Il tempo %1 non è né esponenziale né di Erlang, e questo lavoro può essere rallentato o interrotto, quindi non c’è un metodo esatto. Simula il modello.</translation>
    </message>
    <message>
        <source>The time %1 is neither exponential nor Erlang, and another such time can run beside it, so there is no exact method. Simulate the model instead.</source>
        <translation>Il tempo %1 non è né esponenziale né di Erlang, e un altro tempo simile può scorrere insieme a esso, quindi non c’è un metodo esatto. Simula il modello.</translation>
    </message>
    <message>
        <source>New work for the crew comes at the end of this time, which is not exponential, so the mean wait has no exact method. Simulate it instead.</source>
        <translation>Alla fine di questo tempo, che non è esponenziale, arriva nuovo lavoro per la squadra, quindi l’attesa media non ha un metodo esatto. Simulala.</translation>
    </message>
    <message>
        <source>It has too many states to be joined with other parts.</source>
        <translation>Ha troppi stati per essere unito ad altre parti.</translation>
    </message>
    <message>
        <source>It is in a loop of immediate transitions that hardly ever ends.</source>
        <translation>È in un ciclo di transizioni immediate che non termina quasi mai.</translation>
    </message>
    <message>
        <source>With a crew or a demand this needs a Markov chain, which periodic tests and replacement at an age do not fit. Simulate the model instead.</source>
        <translation>Con una squadra o una domanda serve una catena di Markov, in cui le prove periodiche e la sostituzione a un’età fissata non rientrano. Simula il modello.</translation>
    </message>
    <message>
        <source>With a crew or a demand this needs a Markov chain, but the life %1 is neither exponential nor Erlang. Simulate the model instead.</source>
        <translation>Con una squadra o una domanda serve una catena di Markov, ma la vita %1 non è né esponenziale né di Erlang. Simula il modello.</translation>
    </message>
    <message>
        <source>the state with nothing down</source>
        <translation>lo stato senza guasti</translation>
    </message>
    <message>
        <source>the state with %1 down</source>
        <translation>lo stato con %1 fuori servizio</translation>
    </message>
    <message>
        <source>The clock of %1, changes its speed in %2, and keeps its age. No exact method holds for that, unless the time is exponential or Erlang.</source>
        <translation>L&apos;orologio che misura %1, cambia velocità quando si raggiunge %2, e conserva la sua età. Nessun metodo esatto vale in questo caso, a meno che il tempo sia esponenziale o di Erlang.</translation>
    </message>
    <message>
        <source>Two general clocks overlap in %3: %1, runs on while %2, starts or stops. An exact method needs them to start and stop together, or to be exponential or Erlang.</source>
        <translation>Due orologi generali si sovrappongono quando si raggiunge %3: quello che misura %1, continua mentre quello che misura %2, parte o si ferma. Un metodo esatto richiede che partano e si fermino insieme, o che siano esponenziali o di Erlang.</translation>
    </message>
    <message>
        <source>the life</source>
        <translation>la vita</translation>
    </message>
    <message>
        <source>the repair</source>
        <translation>la riparazione</translation>
    </message>
    <message>
        <source>the test interval</source>
        <translation>l&apos;intervallo di prova</translation>
    </message>
    <message>
        <source>the age of replacement</source>
        <translation>l&apos;età di sostituzione</translation>
    </message>
    <message>
        <source>the replacement</source>
        <translation>la sostituzione</translation>
    </message>
    <message>
        <source>The test intervals have no common cycle of fewer than %1 tests.</source>
        <translation>Gli intervalli di prova non hanno un ciclo comune di meno di %1 prove.</translation>
    </message>
    <message>
        <source>Below a negation, tests of different schedules come at the same instant, so failures cannot be counted exactly.</source>
        <translation>Sotto una negazione, prove di calendari diversi cadono nello stesso istante, quindi i guasti non si possono contare esattamente.</translation>
    </message>
    <message>
        <source>The flow takes too many different values for them all to be followed. Round the capacities to fewer digits, or simulate the model.</source>
        <translation>Il flusso assume troppi valori diversi per seguirli tutti. Arrotonda le capacità a meno cifre, oppure simula il modello.</translation>
    </message>
    <message>
        <source>The wires cross in too many ways for the flow to be found exactly.</source>
        <translation>I collegamenti si incrociano in troppi modi perché il flusso si possa calcolare esattamente.</translation>
    </message>
    <message>
        <source>Searching for a tree decomposition</source>
        <translation>Ricerca di una decomposizione ad albero</translation>
    </message>
    <message>
        <source>Summing along the tree decomposition</source>
        <translation>Somma lungo la decomposizione ad albero</translation>
    </message>
    <message>
        <source>The model has more than a billion states. Simulate it instead.</source>
        <translation>Il modello ha più di un miliardo di stati. Usa la simulazione.</translation>
    </message>
    <message>
        <source>rational Krylov method</source>
        <translation>metodo di Krylov razionale</translation>
    </message>
    <message>
        <source>outages of independent parts</source>
        <translation>fermi di parti indipendenti</translation>
    </message>
    <message>
        <source>multilevel aggregation</source>
        <translation>aggregazione multilivello</translation>
    </message>
    <message>
        <source>Looking beyond the %1 likely states</source>
        <translation>Esplorazione oltre i %1 stati probabili</translation>
    </message>
    <message>
        <source>The model has too many states to be solved whole. Its likely states cannot stand for the long run, because it can reach others from which it does not soon come back. Ask about a time, or simulate the model.</source>
        <translation>Il modello ha troppi stati per essere risolto per intero. I suoi stati probabili non bastano per il comportamento a regime, perché può raggiungerne altri da cui non torna presto. Indica un istante, o simula il modello.</translation>
    </message>
    <message>
        <source>partial state space</source>
        <translation>spazio degli stati parziale</translation>
    </message>
    <message>
        <source>Finding the likely states: %1</source>
        <translation>Ricerca degli stati probabili: %1</translation>
    </message>
    <message>
        <source>The model has too many states to be solved whole, and it fails too seldom for its likely states to show when.</source>
        <translation>Il modello ha troppi stati per essere risolto per intero, e si guasta troppo di rado perché i suoi stati probabili mostrino quando.</translation>
    </message>
    <message>
        <source>a state space that is still growing at %1 states</source>
        <translation>uno spazio degli stati ancora in crescita a %1 stati</translation>
    </message>
    <message>
        <source>What happens at a fixed time after the start has no rate, and is left out.</source>
        <translation>Ciò che accade a un tempo fisso dall’inizio non ha un tasso, ed è escluso.</translation>
    </message>
    <message>
        <source>embedded Markov chain</source>
        <translation>catena di Markov immersa</translation>
    </message>
    <message>
        <source>embedded Markov chain, by iteration</source>
        <translation>catena di Markov immersa, per iterazione</translation>
    </message>
    <message>
        <source>Solving the embedded chain of %1 states</source>
        <translation>Soluzione della catena immersa di %1 stati</translation>
    </message>
    <message>
        <source>The embedded chain of %1 states did not converge. Make the model smaller, or simulate it.</source>
        <translation>La catena immersa di %1 stati non converge. Riduci il modello, oppure simulalo.</translation>
    </message>
    <message>
        <source>The clock of %1 is already running when %2 is entered, so only the mean length of such a stay is known exactly. Make the delay Erlang, or simulate the model.</source>
        <translation>Il timer per %1 è già in corso quando si raggiunge %2, quindi di tale permanenza si conosce esattamente solo la durata media. Usa un ritardo di Erlang, oppure simula il modello.</translation>
    </message>
    <message>
        <source>The %1 states that share a running clock change too often within its delay to be solved exactly. Simulate the model instead.</source>
        <translation>I %1 stati che condividono un timer in corso cambiano troppo spesso durante il suo ritardo per una soluzione esatta. Simula invece il modello.</translation>
    </message>
    <message>
        <source>Following the timers</source>
        <translation>Analisi dei timer</translation>
    </message>
    <message>
        <source>Two clocks of %1 overlap in %2.</source>
        <translation>Due timer per %1 si sovrappongono quando si raggiunge %2.</translation>
    </message>
    <message>
        <source>The clocks of %1 and %2 overlap in %3.</source>
        <translation>I timer per %1 e %2 si sovrappongono quando si raggiunge %3.</translation>
    </message>
    <message>
        <source>They do not start and stop together, so there is no exact method. Make one of the delays exponential or Erlang, or simulate the model.</source>
        <translation>Non partono e non si fermano insieme, quindi non c’è un metodo esatto. Rendi uno dei ritardi esponenziale o di Erlang, oppure simula il modello.</translation>
    </message>
    <message>
        <source>From %1, events follow each other for ever while no time passes. Give one of them a delay above 0.</source>
        <translation>Quando si raggiunge %1, gli eventi si susseguono all’infinito senza che passi tempo. Dai a uno di essi un ritardo maggiore di 0.</translation>
    </message>
    <message>
        <source>the phases</source>
        <translation>le fasi</translation>
    </message>
    <message>
        <source>The timers fire too often before time %1 to be followed. Ask about an earlier time or the steady state, or simulate the model.</source>
        <translation>I timer scattano troppo spesso prima del tempo %1 per essere seguiti. Chiedi un tempo precedente o il regime stazionario, oppure simula il modello.</translation>
    </message>
    <message>
        <source>Markov chain between fixed times</source>
        <translation>catena di Markov tra tempi fissi</translation>
    </message>
    <message>
        <source>The model is too large, or its timers too short, to be followed exactly until time %1. Ask about an earlier time or the steady state, or simulate it.</source>
        <translation>Il modello è troppo grande, o i suoi timer troppo brevi, per seguirlo esattamente fino al tempo %1. Chiedi un tempo precedente o il regime stazionario, oppure simulalo.</translation>
    </message>
    <message>
        <source>Solving the renewal equations</source>
        <translation>Soluzione delle equazioni di rinnovo</translation>
    </message>
    <message>
        <source>Markov renewal equations</source>
        <translation>equazioni di rinnovo markoviano</translation>
    </message>
    <message>
        <source>Firings of %1</source>
        <translation>Scatti di %1</translation>
    </message>
    <message>
        <source>Truncated</source>
        <translation>Troncata</translation>
    </message>
    <message>
        <source>the interval holds no probability</source>
        <translation>l&apos;intervallo ha probabilità nulla</translation>
    </message>
    <message>
        <source>this model</source>
        <translation>questo modello</translation>
    </message>
    <message>
        <source>Assign a crew</source>
        <translation>Assegna una squadra</translation>
    </message>
    <message>
        <source>%1, now by %2</source>
        <translation>%1, ora di %2</translation>
    </message>
    <message>
        <source>Which of these wait for %1?</source>
        <translation>Quali di questi attendono %1?</translation>
    </message>
    <message>
        <source>This holds wherever these submodels are used.</source>
        <translation>Vale ovunque siano usati questi sottomodelli.</translation>
    </message>
    <message>
        <source>A fixed probability has no repair. Give it a failure and a repair first.</source>
        <translation>Una probabilità fissa non ha riparazione. Indica prima un guasto e una riparazione.</translation>
    </message>
    <message>
        <source>Its submodel has no work for %1.</source>
        <translation>Il suo sottomodello non ha lavoro per %1.</translation>
    </message>
    <message>
        <source>Have %1 repair %2</source>
        <translation>Fai riparare %2 a %1</translation>
    </message>
    <message>
        <source>Have %1 repair these %2 components</source>
        <translation>Fai riparare questi %2 componenti a %1</translation>
    </message>
    <message>
        <source>Flow %1, demand %2.</source>
        <translation>Flusso %1, domanda %2.</translation>
    </message>
    <message>
        <source>Flow %1.</source>
        <translation>Flusso %1.</translation>
    </message>
    <message>
        <source>Click a block to fail its copies one by one.</source>
        <translation>Fai clic su un blocco per guastarne le copie una alla volta.</translation>
    </message>
    <message>
        <source>%1 of %2 left</source>
        <translation>%1 su %2 attive</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Squadre</translation>
    </message>
    <message>
        <source>new at %1</source>
        <translation>nuovo a %1</translation>
    </message>
    <message>
        <source>members: %1</source>
        <translation>membri: %1</translation>
    </message>
    <message>
        <source>1 member</source>
        <translation>1 membro</translation>
    </message>
    <message>
        <source>%1 members</source>
        <translation>%1 membri</translation>
    </message>
    <message>
        <source>by priority</source>
        <translation>per priorità</translation>
    </message>
    <message>
        <source>shared work</source>
        <translation>lavoro condiviso</translation>
    </message>
    <message>
        <source>by arrival</source>
        <translation>per arrivo</translation>
    </message>
    <message>
        <source>Choose a distribution</source>
        <translation>Scegli una distribuzione</translation>
    </message>
    <message>
        <source>Start value</source>
        <translation>Valore iniziale</translation>
    </message>
    <message>
        <source>Edit the start value</source>
        <translation>Modifica il valore iniziale</translation>
    </message>
    <message>
        <source>Give a start value</source>
        <translation>Dai un valore iniziale</translation>
    </message>
    <message>
        <source>The crew has no effect here, since this has no repair of its own. For a submodel, name it in the transitions or components that need it.</source>
        <translation>Qui la squadra non ha effetto, perché l&apos;elemento non ha una riparazione propria. Per un sottomodello, indicala nelle transizioni o nei componenti che ne hanno bisogno.</translation>
    </message>
    <message>
        <source>Fixed times set off too many changes in that span to follow each. Ask about a shorter one.</source>
        <translation>In quell&apos;intervallo i tempi fissi provocano troppi cambiamenti per seguirli uno per uno. Chiedi un intervallo più breve.</translation>
    </message>
    <message>
        <source>Its likely states were tried too, but the others could move the result too far for any digit to be sure.</source>
        <translation>Sono stati provati anche i suoi stati probabili, ma gli altri potrebbero spostare il risultato troppo perché una cifra sia sicura.</translation>
    </message>
</context>
</TS>
