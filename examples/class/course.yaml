# A made-up class. Its answers are model-written, and their mistakes are deliberate.
title: "Lab 1: lines, polygons and triangles"
exercises: [midpoint-line, scanline-fill, barycentrics]
deadline: 2027-03-05 23:59 Europe/Berlin
late:
  percentPerDay: 10
overrides:
  - student: Flo Fictional
    daysLate: 1
    reason: Sent by e-mail on Saturday
