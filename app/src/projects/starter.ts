/** What a new project's questionnaire starts as. */
export const STARTER_SCRIPT = `# Type [ in any question or option to add logic.

1. Have you heard of us before today?
type: radio
1. Yes
2. No

2. [Show if Q1A1] Where did you first hear of us?
type: text
`;
