method: epa-6c
name: EPA Method 6C
title: Sulfur Dioxide (Instrumental Analyzer Procedure)
edition: 2006 revision, as amended
from: 2006-08-14
text: 40 CFR Part 60, Appendix A-4, from an unofficial copy of about 2023.
extends: epa-7e/2006-08-14

rules:
  analyzer.converter: null

sections:
  - {section: 1 to 5, title: Scope to safety, note: Set no requirement on the data.}
  - {section: 6 to 12, title: Equipment to calculations, note: "Follow Method 7E, whose rules apply."}
  - {section: "13", title: Method performance, note: "Adopts the limits of Method 7E."}
  - {section: "16", title: Alternative procedures, note: The interference check against Method 6 is not covered.}
