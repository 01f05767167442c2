method: epa-10
name: EPA Method 10
title: Carbon Monoxide (Instrumental Analyzer Procedure)
edition: 2006 revision, as amended
from: 2006-08-14
text: 40 CFR Part 60, Appendix A-4, from an unofficial copy of about 2023.
extends: epa-7e/2006-08-14

rules:
  analyzer.converter: null

sections:
  - {section: 1 to 5, title: Scope to safety, note: Set no requirement on the data.}
  - {section: 6 to 12, title: Equipment to calculations, note: "Follow Method 7E, whose rules apply. Integrated sampling and the correction for a CO2 trap are not covered."}
  - {section: "13", title: Method performance, note: "Adopts the limits of Method 7E."}
