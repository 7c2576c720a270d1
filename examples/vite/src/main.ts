import { OptionsToString, optionsToString, OutputMask } from "@tostringer/runtime";

@OptionsToString()
class Session {
  @OutputMask("L1*@") email = "ann@example.test";
  accessToken = "hunter2";
  roles = ["admin", "billing"];
}

document.querySelector("#session")!.textContent = optionsToString(new Session());
