method: epa-1
name: EPA Method 1
title: Sample and Velocity Traverses for Stationary Sources
edition: as codified about 2023
from: 2020-12-07
text: >-
  40 CFR Part 60, Appendix A-1, from an unofficial copy of about 2023 that leaves out the figures,
  tables and equations. It is applied from the same day as Method 4; earlier texts were not compared.
logic: [flow]

constants:
  # Up to and including this diameter.
  small-stack: 0.61 m (24 in)
  wall-clearance: 2.5 cm (1.00 in)
  wall-clearance-small-stack: 1.3 cm (0.50 in)

# Each row of the first three: least diameters from the disturbance upstream, least diameters to the
# one downstream, points for a circular stack, points for a rectangular one. The first that fits holds.
tables:
  # Section 11.2.1.1.
  points-small-stack: [[8, 2, 8, 9]]
  # Figure 1-1.
  points-particulate:
    - [7, 1.75, 12, 12]
    - [6, 1.5, 16, 16]
    - [5, 1.25, 20, 20]
    - [2, 0.5, 24, 25]
  # Figure 1-2.
  points-velocity:
    - [6, 1.5, 12, 12]
    - [2, 0.5, 16, 16]
  # Table 1-1.
  matrices: [[3, 3], [4, 3], [4, 4], [5, 4], [5, 5], [6, 5], [6, 6], [7, 6], [7, 7]]

rules:
  traverse.stack-size:
    title: The stack is large enough
    section: "1.2"
    level: required
    measure: site.diameter
    min: 0.30 m (12 in)
    unmet: missing
    exempt: [site-without-flow]
    approvable: true
    message: A smaller duct falls under Method 1A, which these rules do not hold, so its traverse cannot be judged.
    remedy: Measure the stack. Have the traverse of a smaller duct reviewed by hand.

  traverse.site:
    title: Distance from disturbances
    section: 11.1.1, 11.1.2
    level: required
    measure: site.diametersFrom
    min: 2
    checks:
      to-disturbance: {measure: site.diametersTo, min: 0.5}
      surveyed: {measure: site.surveyed, is: [yes], insteadOf: own}
      surveyed-too: {measure: site.surveyed, is: [yes], insteadOf: to-disturbance}
    variants:
      site-without-flow: {level: advisory}
    approvable: true
    message: A site this near a disturbance may be used only after a survey of its flow angles.
    remedy: Move the ports, or survey pitch and yaw as section 11.5 describes.
    reading: A site short of eight and two diameters is accepted with more points. Where no flow is measured, the distances are advice.

  traverse.point-count:
    title: Number of traverse points
    section: 11.2, 11.5.2
    level: required
    measure: sitePoints.overFewest
    min: 0
    approvable: true
    message: The nearer a disturbance, the more points a traverse needs.
    remedy: Repeat the traverse with the points that `fluecheck traverse` lays out.
    reading: A site on a step of a figure takes the lower number. A surveyed site needs as many points as were surveyed.
    unconfirmed: Figures 1-1 and 1-2, for sites short of eight and two diameters, were not in the copy read.

  traverse.pattern:
    title: The points make a whole pattern
    section: 11.2.1.2, 11.3.1.1, 11.3.4
    level: required
    measure: sitePoints.inPattern
    is: [yes]
    approvable: true
    message: A circular stack has as many points on each of four radii; a rectangular one has a full matrix.
    remedy: Repeat the traverse with the points that `fluecheck traverse` lays out.

  traverse.positions:
    title: Points stand for equal areas
    section: 11.3.1.1, 11.3.4
    level: if-recorded
    measure: positions.inOwnAreas
    is: [yes]
    checks:
      offset: {measure: positions.offset, max: 1 %, unmet: warn}
    approvable: true
    message: Each point lies at the centroid of one of the equal areas.
    remedy: Mark the probe as `fluecheck traverse` lays out, and repeat the traverse.
    reading: >-
      The text gives no tolerance. A point outside its own area fails. The 1 % at which a point is
      queried is Fluecheck's own. The centroids are calculated, as the text allows in place of Table 1-2.

  traverse.wall-clearance:
    title: Points stand clear of the wall
    section: 11.3.1.4, 11.3.2, 11.3.3, 11.3.4.3
    level: if-recorded
    measure: positions.clearance
    min: 0 cm (0 in)
    approvable: true
    message: A point nearer the wall than the clearance, or than the nozzle's inside diameter, must be moved out.
    remedy: Move the point and repeat the traverse. For a rectangular stack, ask the Administrator.

  traverse.cyclonic-flow:
    title: No cyclonic flow
    section: "11.4"
    level: if-recorded
    measure: yaw.mean
    max: 20
    checks:
      every-point: {measure: yaw.pointsLeftOut, max: 0, unmet: warn, unless: [swirl-expected]}
      every-point-in-swirl: {measure: yaw.pointsLeftOut, max: 0, unmet: missing, when: [swirl-expected], unless: [site-without-flow]}
    variants:
      site-without-flow: {level: advisory}
      swirl-expected: {level: required}
    approvable: true
    message: The yaw angle is found at each point, and the mean of their sizes takes in the zeros. Gas that swirls cannot be traversed by this method.
    remedy: Straighten the flow, move the site, or obtain approval for another method.

  traverse.survey:
    title: Flow angles at a site near a disturbance
    section: 12.3, 11.5.1, 11.5.2, 11.5.3
    level: required
    measure: survey.mean
    max: 20
    checks:
      deviation: {measure: survey.deviation, max: 10}
      circular: {measure: survey.points, min: 40, for: {survey.shape: [circular]}}
      rectangular: {measure: survey.points, min: 42, for: {survey.shape: [rectangular]}}
      leak-check: {measure: site.directionalProbe.leakFree, is: [yes]}
      size: {measure: site.diameter, above: 24 in, unmet: warn}
    variants:
      site-without-flow: {level: advisory}
    approvable: true
    message: The site is acceptable only if a full survey shows the gas to flow nearly straight.
    remedy: Repeat the survey, or move the ports.
    unconfirmed: The equations for the resultant angle and its standard deviation were not in the copy read.

  traverse.directional-probe:
    title: Calibration of the directional probe
    section: 11.5.4
    level: if-recorded
    scope: survey
    measure: site.directionalProbe.pitchError
    max: 2
    checks:
      steep-pitch: {measure: site.directionalProbe.steepPitchError, max: 3}
      yaw: {measure: site.directionalProbe.yawError, max: 2, unmet: warn}
    variants:
      site-without-flow: {level: advisory}
    message: The probe must follow its calibration curve and find its null.
    remedy: Recalibrate the probe and repeat the survey.

sections:
  - {section: "1.2", title: Applicability}
  - {section: "2", title: Summary, note: Describes the method.}
  - {section: "6", title: Equipment, note: "The directional probe is judged under 11.5.4, and the gauges under Method 2."}
  - {section: "11.1", title: Measurement site}
  - {section: "11.2", title: Number of traverse points}
  - {section: 11.3.1.1, title: Points in a circular stack}
  - {section: 11.3.1.2, title: Plane of a particulate traverse, note: No record shows which way a diameter lies to the bend.}
  - {section: 11.3.1.3, title: Elliptical stacks, note: The document describes only circular and rectangular stacks.}
  - {section: 11.3.1.4, title: Wall clearance}
  - {section: 11.3.2, title: Adjusted points in a large stack}
  - {section: 11.3.3, title: Adjusted points in a small stack}
  - {section: 11.3.4, title: Points in a rectangular stack}
  - {section: "11.4", title: Cyclonic flow}
  - {section: 11.5.1, title: Alternative site procedure}
  - {section: 11.5.2, title: Its traverse points}
  - {section: 11.5.3, title: Its measurements}
  - {section: 11.5.4, title: Its calibration, note: The wind tunnel is the laboratory's and is not described in a test.}
  - {section: "12.2", title: Equivalent diameter, note: "Calculated as 2 L W / (L + W)."}
  - {section: "12.3", title: Resultant angles}
