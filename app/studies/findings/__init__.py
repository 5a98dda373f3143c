"""What a study has found so far, in the sentences, tables and figures that every output shares."""

from dataclasses import replace

from app.studies.findings import capacity, comparison, ranking
from app.studies.findings.shapes import Findings
from app.studies.findings.wording import cautions
from solver.studies.study import Question, Results


def findings_of(results: Results) -> Findings:
    study = results.study
    if study.question is Question.CAPACITY:
        findings = capacity.findings(results)
    elif study.question is Question.BOTTLENECK:
        findings = ranking.findings(results)
    else:
        findings = comparison.of_capacity(results) if study.sampling else comparison.of_plans(results)
    return replace(findings, cautions=[*findings.cautions, *cautions(results)])
