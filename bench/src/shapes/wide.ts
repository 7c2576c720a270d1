import { OptionsToString, OutputRedact } from "@tostringer/runtime";
import { stars, word, type Shape } from "./shape.js";

@OptionsToString()
export class Wide {
  label0: string;
  count1: number;
  label2: string;
  flag3: boolean;
  label4: string;
  label5: string;
  count6: number;
  label7: string;
  flag8: boolean;
  label9: string;
  label10: string;
  count11: number;
  label12: string;
  flag13: boolean;
  label14: string;
  label15: string;
  count16: number;
  label17: string;
  flag18: boolean;
  label19: string;
  label20: string;
  count21: number;
  label22: string;
  flag23: boolean;
  label24: string;
  label25: string;
  count26: number;
  label27: string;
  flag28: boolean;
  label29: string;
  label30: string;
  count31: number;
  label32: string;
  flag33: boolean;
  label34: string;
  label35: string;
  count36: number;
  label37: string;
  flag38: boolean;
  label39: string;
  label40: string;
  count41: number;
  label42: string;
  flag43: boolean;
  label44: string;
  label45: string;
  count46: number;
  label47: string;
  password: string;
  @OutputRedact() pin: string;

  constructor(n: number) {
    this.label0 = word("value-0", n);
    this.count1 = n * 1;
    this.label2 = word("value-2", n);
    this.flag3 = n % 2 === 1;
    this.label4 = word("value-4", n);
    this.label5 = word("value-5", n);
    this.count6 = n * 6;
    this.label7 = word("value-7", n);
    this.flag8 = n % 2 === 0;
    this.label9 = word("value-9", n);
    this.label10 = word("value-10", n);
    this.count11 = n * 11;
    this.label12 = word("value-12", n);
    this.flag13 = n % 2 === 1;
    this.label14 = word("value-14", n);
    this.label15 = word("value-15", n);
    this.count16 = n * 16;
    this.label17 = word("value-17", n);
    this.flag18 = n % 2 === 0;
    this.label19 = word("value-19", n);
    this.label20 = word("value-20", n);
    this.count21 = n * 21;
    this.label22 = word("value-22", n);
    this.flag23 = n % 2 === 1;
    this.label24 = word("value-24", n);
    this.label25 = word("value-25", n);
    this.count26 = n * 26;
    this.label27 = word("value-27", n);
    this.flag28 = n % 2 === 0;
    this.label29 = word("value-29", n);
    this.label30 = word("value-30", n);
    this.count31 = n * 31;
    this.label32 = word("value-32", n);
    this.flag33 = n % 2 === 1;
    this.label34 = word("value-34", n);
    this.label35 = word("value-35", n);
    this.count36 = n * 36;
    this.label37 = word("value-37", n);
    this.flag38 = n % 2 === 0;
    this.label39 = word("value-39", n);
    this.label40 = word("value-40", n);
    this.count41 = n * 41;
    this.label42 = word("value-42", n);
    this.flag43 = n % 2 === 1;
    this.label44 = word("value-44", n);
    this.label45 = word("value-45", n);
    this.count46 = n * 46;
    this.label47 = word("value-47", n);
    this.password = word("hunter", n);
    this.pin = word("48", n);
  }
}

export const wide: Shape<Wide> = {
  name: "50 flat members",
  make: (n) => new Wide(n),
  censors: { password: stars, pin: stars },
  secrets: (o) => [o.password, o.pin],
  template: (o) =>
    `{"label0":"${o.label0}","count1":${o.count1},"label2":"${o.label2}","flag3":${o.flag3},"label4":"${o.label4}","label5":"${o.label5}","count6":${o.count6},"label7":"${o.label7}","flag8":${o.flag8},"label9":"${o.label9}","label10":"${o.label10}","count11":${o.count11},"label12":"${o.label12}","flag13":${o.flag13},"label14":"${o.label14}","label15":"${o.label15}","count16":${o.count16},"label17":"${o.label17}","flag18":${o.flag18},"label19":"${o.label19}","label20":"${o.label20}","count21":${o.count21},"label22":"${o.label22}","flag23":${o.flag23},"label24":"${o.label24}","label25":"${o.label25}","count26":${o.count26},"label27":"${o.label27}","flag28":${o.flag28},"label29":"${o.label29}","label30":"${o.label30}","count31":${o.count31},"label32":"${o.label32}","flag33":${o.flag33},"label34":"${o.label34}","label35":"${o.label35}","count36":${o.count36},"label37":"${o.label37}","flag38":${o.flag38},"label39":"${o.label39}","label40":"${o.label40}","count41":${o.count41},"label42":"${o.label42}","flag43":${o.flag43},"label44":"${o.label44}","label45":"${o.label45}","count46":${o.count46},"label47":"${o.label47}","password":"***","pin":"***"}`,
};
