export { Closing, type ClosingProps } from "./Closing.tsx";
export { SurveyForm, type SurveyFormProps } from "./SurveyForm.tsx";
