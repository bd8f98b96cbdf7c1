import "./styles/theme.css";
import "./styles/page.css";
import "./styles/buttons.css";
import "./styles/text.css";
import "./styles/choices.css";
import "./styles/inputs.css";
import "./styles/ratings.css";
import "./styles/ranking.css";
import "./styles/table.css";
import "./styles/stacked.css";

export { Closing, type ClosingProps } from "./Closing.tsx";
export { SurveyForm, type SurveyFormProps } from "./SurveyForm.tsx";
