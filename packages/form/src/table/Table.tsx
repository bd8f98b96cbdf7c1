import type { QuestionView } from "@canvass/engine";
import type { ReactNode } from "react";
import { Carousel } from "./Carousel.tsx";
import { Grid } from "./Grid.tsx";

export function Table({ question, label }: { readonly question: QuestionView; readonly label: string }): ReactNode {
  const { carousel } = question.layout;
  if (carousel) return <Carousel question={question} label={label} settings={carousel} />;
  return <Grid question={question} label={label} rows={question.rows} />;
}
