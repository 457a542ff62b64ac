//! Number words from the spell-out rules of Unicode CLDR 48, with corrections.
//! Copyright © 2004-2026 Unicode, Inc. Unicode License v3: https://www.unicode.org/license.txt
// Written by `npm run numbers`.
export const CARDINALS: Record<string, { minus: string; point: string; rules: string }> = {
  el: {
    minus: "μείον",
    point: "κόμμα",
    rules:
      "%numbering: 0: =%cardinal-neuter=; %cardinal-feminine: 0: μηδέν; 1: μία; 2: δύο; 3: τρεις; 4: τέσσερις; 5: πέντε; 6: έξι; 7: επτά; 8: οκτώ; 9: εννέα; 10: δέκα; 11: έντεκα; 12: δώδεκα; 13: δεκατρείς; 14: δεκα>>; 20: είκοσι[ >>]; 30: τριάντα[ >>]; 40: σαράντα[ >>]; 50: πενήντα[ >>]; 60: εξήντα[ >>]; 70: εβδομήντα[ >>]; 80: ογδόντα[ >>]; 90: ενενήντα[ >>]; 100: εκατό[ν >>]; 200: διακόσιες[ >>]; 300: τριακόσιες[ >>]; 400: τετρακόσιες[ >>]; 500: πεντακόσιες[ >>]; 600: εξακόσιες[ >>]; 700: επτακόσιες[ >>]; 800: οκτακόσιες[ >>]; 900: εννιακόσιες[ >>]; 1000: χίλιες[ >>]; 2000: <%cardinal-feminine< χιλιάδες[ >>]; 1000000: <%cardinal-neuter< εκατομμύριο[ >>]; 2000000: <%cardinal-neuter< εκατομμύρια[ >>]; 1000000000: <%cardinal-neuter< δισεκατομμύριο[ >>]; 2000000000: <%cardinal-neuter< δισεκατομμύρια[ >>]; 1000000000000: <%cardinal-neuter< τρισεκατομμύριο[ >>]; 2000000000000: <%cardinal-neuter< τρισεκατομμύρια[ >>]; %cardinal-neuter: 0: μηδέν; 1: ένα; 2: δύο; 3: τρία; 4: τέσσερα; 5: πέντε; 6: έξι; 7: επτά; 8: οκτώ; 9: εννέα; 10: δέκα; 11: έντεκα; 12: δώδεκα; 13: δεκα>>; 20: είκοσι[ >>]; 30: τριάντα[ >>]; 40: σαράντα[ >>]; 50: πενήντα[ >>]; 60: εξήντα[ >>]; 70: εβδομήντα[ >>]; 80: ογδόντα[ >>]; 90: ενενήντα[ >>]; 100: εκατό[ν >>]; 200: διακόσια[ >>]; 300: τριακόσια[ >>]; 400: τετρακόσια[ >>]; 500: πεντακόσια[ >>]; 600: εξακόσια[ >>]; 700: επτακόσια[ >>]; 800: οκτακόσια[ >>]; 900: εννιακόσια[ >>]; 1000: χίλια[ >>]; 2000: <%cardinal-feminine< χιλιάδες[ >>]; 1000000: <%cardinal-neuter< εκατομμύριο[ >>]; 2000000: <%cardinal-neuter< εκατομμύρια[ >>]; 1000000000: <%cardinal-neuter< δισεκατομμύριο[ >>]; 2000000000: <%cardinal-neuter< δισεκατομμύρια[ >>]; 1000000000000: <%cardinal-neuter< τρισεκατομμύριο[ >>]; 2000000000000: <%cardinal-neuter< τρισεκατομμύρια[ >>];",
  },
  en: {
    minus: "minus",
    point: "point",
    rules:
      "%numbering: 0: =%cardinal=; %cardinal: 0: zero; 1: one; 2: two; 3: three; 4: four; 5: five; 6: six; 7: seven; 8: eight; 9: nine; 10: ten; 11: eleven; 12: twelve; 13: thirteen; 14: fourteen; 15: fifteen; 16: sixteen; 17: seventeen; 18: eighteen; 19: nineteen; 20: twenty[->>]; 30: thirty[->>]; 40: forty[->>]; 50: fifty[->>]; 60: sixty[->>]; 70: seventy[->>]; 80: eighty[->>]; 90: ninety[->>]; 100: << hundred[ >>]; 1000: << thousand[ >>]; 1000000: << million[ >>]; 1000000000: << billion[ >>]; 1000000000000: << trillion[ >>];",
  },
  "en-GB": {
    minus: "minus",
    point: "point",
    rules:
      "%numbering: 0: =%cardinal-verbose=; %cardinal: 0: zero; 1: one; 2: two; 3: three; 4: four; 5: five; 6: six; 7: seven; 8: eight; 9: nine; 10: ten; 11: eleven; 12: twelve; 13: thirteen; 14: fourteen; 15: fifteen; 16: sixteen; 17: seventeen; 18: eighteen; 19: nineteen; 20: twenty[->>]; 30: thirty[->>]; 40: forty[->>]; 50: fifty[->>]; 60: sixty[->>]; 70: seventy[->>]; 80: eighty[->>]; 90: ninety[->>]; 100: << hundred[ >>]; 1000: << thousand[ >>]; 1000000: << million[ >>]; 1000000000: << billion[ >>]; 1000000000000: << trillion[ >>]; %%and: 1: ' and =%cardinal-verbose=; 100: ' =%cardinal-verbose=; %%commas: 1: ' and =%cardinal-verbose=; 100: ' =%cardinal-verbose=; 1000: ' <%cardinal-verbose< thousand[>%%commas>]; 1000000: ' =%cardinal-verbose=; %cardinal-verbose: 0: =%cardinal=; 100: << hundred[>%%and>]; 1000: << thousand[>%%and>]; 100000/1000: << thousand[>%%commas>]; 1000000: << million[>%%commas>]; 1000000000: << billion[>%%commas>]; 1000000000000: << trillion[>%%commas>];",
  },
  "en-IN": {
    minus: "minus",
    point: "point",
    rules:
      "%numbering: 0: =%cardinal-verbose=; %cardinal: 0: zero; 1: one; 2: two; 3: three; 4: four; 5: five; 6: six; 7: seven; 8: eight; 9: nine; 10: ten; 11: eleven; 12: twelve; 13: thirteen; 14: fourteen; 15: fifteen; 16: sixteen; 17: seventeen; 18: eighteen; 19: nineteen; 20: twenty[->>]; 30: thirty[->>]; 40: forty[->>]; 50: fifty[->>]; 60: sixty[->>]; 70: seventy[->>]; 80: eighty[->>]; 90: ninety[->>]; 100: << hundred[ >>]; 1000: << thousand[ >>]; 100000: << lakh[ >>]; 10000000: << crore[ >>]; 1000000000000: << trillion[ >>]; %%and: 1: ' and =%cardinal-verbose=; 100: ' =%cardinal-verbose=; %%commas: 1: ' and =%cardinal-verbose=; 100: ' =%cardinal-verbose=; 1000: ' <%cardinal-verbose< thousand[>%%commas>]; 1000000: ' =%cardinal-verbose=; %cardinal-verbose: 0: =%cardinal=; 100: << hundred[>%%and>]; 1000: << thousand[>%%and>]; 100000: << lakh[>%%commas>]; 10000000: << crore[>%%commas>]; 1000000000000: << trillion[>%%commas>];",
  },
  es: {
    minus: "menos",
    point: "coma",
    rules:
      "%numbering: 0: cero; 1: uno; 2: dos; 3: tres; 4: cuatro; 5: cinco; 6: seis; 7: siete; 8: ocho; 9: nueve; 10: diez; 11: once; 12: doce; 13: trece; 14: catorce; 15: quince; 16: dieciséis; 17: dieci>>; 20: veinte; 21: veintiuno; 22: veintidós; 23: veintitrés; 24: veinticuatro; 25: veinticinco; 26: veintiséis; 27: veinti>>; 30: treinta[ y >>]; 40: cuarenta[ y >>]; 50: cincuenta[ y >>]; 60: sesenta[ y >>]; 70: setenta[ y >>]; 80: ochenta[ y >>]; 90: noventa[ y >>]; 100: cien; 101: ciento >>; 200: doscientos[ >>]; 300: trescientos[ >>]; 400: cuatrocientos[ >>]; 500: quinientos[ >>]; 600: seiscientos[ >>]; 700: setecientos[ >>]; 800: ochocientos[ >>]; 900: novecientos[ >>]; 1000: mil[ >>]; 2000: <%cardinal-masculine< mil[ >>]; 1000000: un millón[ >>]; 2000000: <%cardinal-masculine< millones[ >>]; 1000000000000: un billón[ >>]; 2000000000000: <%cardinal-masculine< billones[ >>]; %cardinal-masculine: 0: cero; 1: un; 2: =%numbering=; 21: veintiún; 22: =%numbering=; 30: treinta[ y >>]; 40: cuarenta[ y >>]; 50: cincuenta[ y >>]; 60: sesenta[ y >>]; 70: setenta[ y >>]; 80: ochenta[ y >>]; 90: noventa[ y >>]; 100: cien; 101: ciento >>; 200: doscientos[ >>]; 300: trescientos[ >>]; 400: cuatrocientos[ >>]; 500: quinientos[ >>]; 600: seiscientos[ >>]; 700: setecientos[ >>]; 800: ochocientos[ >>]; 900: novecientos[ >>]; 1000: mil[ >>]; 2000: <%cardinal-masculine< mil[ >>]; 1000000: un millón[ >>]; 2000000: <%cardinal-masculine< millones[ >>]; 1000000000000: un billón[ >>]; 2000000000000: <%cardinal-masculine< billones[ >>];",
  },
  fr: {
    minus: "moins",
    point: "virgule",
    rules:
      "%numbering: 0: =%cardinal-masculine=; %%et-un: 1: et-un; 2: =%cardinal-masculine=; 11: et-onze; 12: =%cardinal-masculine=; %%cents-m: 0: s; 1: ' =%cardinal-masculine=; %%subcents-m: 0: s; 1: -=%cardinal-masculine=; %%leading: 0: =%cardinal-masculine=; 80/20: quatre-vingt[->>]; 100: cent[ >>]; 200: << cent[ >>]; 1000: =%cardinal-masculine=; %cardinal-masculine: 0: zéro; 1: un; 2: deux; 3: trois; 4: quatre; 5: cinq; 6: six; 7: sept; 8: huit; 9: neuf; 10: dix; 11: onze; 12: douze; 13: treize; 14: quatorze; 15: quinze; 16: seize; 17: dix->>; 20: vingt[->%%et-un>]; 30: trente[->%%et-un>]; 40: quarante[->%%et-un>]; 50: cinquante[->%%et-un>]; 60/20: soixante[->%%et-un>]; 80/20: quatre-vingt>%%subcents-m>; 100: cent[ >>]; 200: << cent>%%cents-m>; 1000: mille[ >>]; 2000: <%%leading< mille[ >>]; 1000000: un million[ >>]; 2000000: <%cardinal-masculine< millions[ >>]; 1000000000: un milliard[ >>]; 2000000000: <%cardinal-masculine< milliards[ >>]; 1000000000000: un billion[ >>]; 2000000000000: <%cardinal-masculine< billions[ >>];",
  },
  "fr-BE": {
    minus: "moins",
    point: "virgule",
    rules:
      "%numbering: 0: =%cardinal-masculine=; %%et-un: 1: et-un; 2: =%cardinal-masculine=; 11: et-onze; 12: =%cardinal-masculine=; %%cents-m: 0: s; 1: ' =%cardinal-masculine=; %%leading: 0: =%cardinal-masculine=; 100: cent[ >>]; 200: << cent[ >>]; 1000: =%cardinal-masculine=; %cardinal-masculine: 0: zéro; 1: un; 2: deux; 3: trois; 4: quatre; 5: cinq; 6: six; 7: sept; 8: huit; 9: neuf; 10: dix; 11: onze; 12: douze; 13: treize; 14: quatorze; 15: quinze; 16: seize; 17: dix->>; 20: vingt[->%%et-un>]; 30: trente[->%%et-un>]; 40: quarante[->%%et-un>]; 50: cinquante[->%%et-un>]; 60: soixante[->%%et-un>]; 70: septante[->%%et-un>]; 80: quatre-vingt>%%cents-m>; 90: nonante[->%%et-un>]; 100: cent[ >>]; 200: << cent>%%cents-m>; 1000: mille[ >>]; 2000: <%%leading< mille[ >>]; 1000000: un million[ >>]; 2000000: <%cardinal-masculine< millions[ >>]; 1000000000: un milliard[ >>]; 2000000000: <%cardinal-masculine< milliards[ >>]; 1000000000000: un billion[ >>]; 2000000000000: <%cardinal-masculine< billions[ >>];",
  },
  "fr-CH": {
    minus: "moins",
    point: "virgule",
    rules:
      "%numbering: 0: =%cardinal-masculine=; %%et-un: 1: et-un; 2: =%cardinal-masculine=; 11: et-onze; 12: =%cardinal-masculine=; %%cents-m: 0: s; 1: ' =%cardinal-masculine=; %%leading: 0: =%cardinal-masculine=; 100: cent[ >>]; 200: << cent[ >>]; 1000: =%cardinal-masculine=; %cardinal-masculine: 0: zéro; 1: un; 2: deux; 3: trois; 4: quatre; 5: cinq; 6: six; 7: sept; 8: huit; 9: neuf; 10: dix; 11: onze; 12: douze; 13: treize; 14: quatorze; 15: quinze; 16: seize; 17: dix->>; 20: vingt[->%%et-un>]; 30: trente[->%%et-un>]; 40: quarante[->%%et-un>]; 50: cinquante[->%%et-un>]; 60: soixante[->%%et-un>]; 70: septante[->%%et-un>]; 80: huitante[->%%et-un>]; 90: nonante[->%%et-un>]; 100: cent[ >>]; 200: << cent>%%cents-m>; 1000: mille[ >>]; 2000: <%%leading< mille[ >>]; 1000000: un million[ >>]; 2000000: <%cardinal-masculine< millions[ >>]; 1000000000: un milliard[ >>]; 2000000000: <%cardinal-masculine< milliards[ >>]; 1000000000000: un billion[ >>]; 2000000000000: <%cardinal-masculine< billions[ >>];",
  },
  pt: {
    minus: "menos",
    point: "vírgula",
    rules:
      "%numbering: 0: =%cardinal-masculine=; %%optional-e: 0: ' e ; 1: ' ; %%cardinal-masculine-with-e: 0: ' e =%cardinal-masculine=; 100: >%%optional-e>=%cardinal-masculine=; %cardinal-masculine: 0: zero; 1: um; 2: dois; 3: três; 4: quatro; 5: cinco; 6: seis; 7: sete; 8: oito; 9: nove; 10: dez; 11: onze; 12: doze; 13: treze; 14: catorze; 15: quinze; 16: dezasseis; 17: dezassete; 18: dezoito; 19: dezanove; 20: vinte[ e >>]; 30: trinta[ e >>]; 40: quarenta[ e >>]; 50: cinquenta[ e >>]; 60: sessenta[ e >>]; 70: setenta[ e >>]; 80: oitenta[ e >>]; 90: noventa[ e >>]; 100: cem; 101: cento e >>; 200: duzentos[ e >>]; 300: trezentos[ e >>]; 400: quatrocentos[ e >>]; 500: quinhentos[ e >>]; 600: seiscentos[ e >>]; 700: setecentos[ e >>]; 800: oitocentos[ e >>]; 900: novecentos[ e >>]; 1000: mil[>%%cardinal-masculine-with-e>]; 2000: << mil[>%%cardinal-masculine-with-e>]; 1000000: << $(cardinal,one{milhão}other{milhões})$[>%%cardinal-masculine-with-e>]; 1000000000000: << $(cardinal,one{bilião}other{biliões})$[>%%cardinal-masculine-with-e>];",
  },
  "pt-BR": {
    minus: "menos",
    point: "vírgula",
    rules:
      "%numbering: 0: =%cardinal-masculine=; %%optional-e: 0: ' e ; 1: ' ; %%cardinal-masculine-with-e: 0: ' e =%cardinal-masculine=; 100: >%%optional-e>=%cardinal-masculine=; %cardinal-masculine: 0: zero; 1: um; 2: dois; 3: três; 4: quatro; 5: cinco; 6: seis; 7: sete; 8: oito; 9: nove; 10: dez; 11: onze; 12: doze; 13: treze; 14: catorze; 15: quinze; 16: dezesseis; 17: dezessete; 18: dezoito; 19: dezenove; 20: vinte[ e >>]; 30: trinta[ e >>]; 40: quarenta[ e >>]; 50: cinquenta[ e >>]; 60: sessenta[ e >>]; 70: setenta[ e >>]; 80: oitenta[ e >>]; 90: noventa[ e >>]; 100: cem; 101: cento e >>; 200: duzentos[ e >>]; 300: trezentos[ e >>]; 400: quatrocentos[ e >>]; 500: quinhentos[ e >>]; 600: seiscentos[ e >>]; 700: setecentos[ e >>]; 800: oitocentos[ e >>]; 900: novecentos[ e >>]; 1000: mil[>%%cardinal-masculine-with-e>]; 2000: << mil[>%%cardinal-masculine-with-e>]; 1000000: << $(cardinal,one{milhão}other{milhões})$[>%%cardinal-masculine-with-e>]; 1000000000: << $(cardinal,one{bilhão}other{bilhões})$[>%%cardinal-masculine-with-e>]; 1000000000000: << $(cardinal,one{trilhão}other{trilhões})$[>%%cardinal-masculine-with-e>];",
  },
  sv: {
    minus: "minus",
    point: "komma",
    rules:
      "%numbering: 0: noll; 1: ett; 2: två; 3: tre; 4: fyra; 5: fem; 6: sex; 7: sju; 8: åtta; 9: nio; 10: tio; 11: elva; 12: tolv; 13: tretton; 14: fjorton; 15: femton; 16: sexton; 17: sjutton; 18: arton; 19: nitton; 20: tjugo[ >>]; 30: trettio[ >>]; 40: fyrtio[ >>]; 50: femtio[ >>]; 60: sextio[ >>]; 70: sjuttio[ >>]; 80: åttio[ >>]; 90: nittio[ >>]; 100: <%numbering< hundra[ >>]; 1000: <%%numbering-t<tusen[ >>]; 1000000: en miljon[ >>]; 2000000: <%cardinal-reale< miljoner[ >>]; 1000000000: en miljard[ >>]; 2000000000: <%cardinal-reale< miljarder[ >>]; 1000000000000: en biljon[ >>]; 2000000000000: <%cardinal-reale< biljoner[ >>]; %%numbering-t: 1: et; 2: =%numbering= ; 20: tjugo [>>]; 30: trettio [>>]; 40: fyrtio [>>]; 50: femtio [>>]; 60: sextio [>>]; 70: sjuttio [>>]; 80: åttio [>>]; 90: nittio [>>]; 100: <%numbering< hundra [>>]; %cardinal-neuter: 0: =%numbering=; %cardinal-reale: 0: noll; 1: en; 2: =%numbering=; 20: tjugo[ >>]; 30: trettio[ >>]; 40: fyrtio[ >>]; 50: femtio[ >>]; 60: sextio[ >>]; 70: sjuttio[ >>]; 80: åttio[ >>]; 90: nittio[ >>]; 100: <%cardinal-neuter< hundra[ >>]; 1000: ettusen[ >>]; 2000: <%%numbering-t<tusen[ >>]; 1000000: en miljon[ >>]; 2000000: <%cardinal-reale< miljoner[ >>]; 1000000000: en miljard[ >>]; 2000000000: <%cardinal-reale< miljarder[ >>]; 1000000000000: en biljon[ >>]; 2000000000000: <%cardinal-reale< biljoner[ >>];",
  },
};
