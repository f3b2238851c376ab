# Invented, to strain the report: long names, other scripts, and text that looks like markup or a spreadsheet formula.
title: "Überprüfung <script>alert(1)</script> & 下水処理場の放流 Река نهر Donaudampfschifffahrtsgesellschaftskapitänswitwenrentenversicherung"
variables:
  five_day_carbonaceous_oxygen_demand_of_the_northern_treatment_works_effluent:
    {distribution: lognormal, mean: 18000000, cv: 0.3, unit: "</text></svg><img src=x>"}
  再曝気係数の補正値: {distribution: lognormal, mean: 0.7, cv: 0.3, unit: 毎日}
  РАСХОД_ВОДЫ_В_ШИРОКОЙ_ЧАСТИ: {distribution: normal, mean: 0.00001, cv: 0.1, unit: м³/с}
correlations:
  - {between: [再曝気係数の補正値, РАСХОД_ВОДЫ_В_ШИРОКОЙ_ЧАСТИ], pearson: 0.6}
outputs:
  the_largest_oxygen_deficit_anywhere_between_the_outfall_and_the_estuary_in_late_summer:
    formula: five_day_carbonaceous_oxygen_demand_of_the_northern_treatment_works_effluent / 再曝気係数の補正値 * РАСХОД_ВОДЫ_В_ШИРОКОЙ_ЧАСТИ
    unit: "=1+1"
  溶存酸素: 1e-9 * 再曝気係数の補正値 + 1e-5 * РАСХОД_ВОДЫ_В_ШИРОКОЙ_ЧАСТИ
failures:
  "=SUM(A1) <b>bold</b> ../../up": the_largest_oxygen_deficit_anywhere_between_the_outfall_and_the_estuary_in_late_summer > 2500
  環境基準: {output: 溶存酸素, below: [2e-10, 3e-10, 5e-10, 8e-10, 1.2e-9, 2e-9]}
  تجاوز الحد المسموح: 溶存酸素 < 3e-10
methods: [auto, mfosm, afosm, sorm, monte-carlo, latin-hypercube, importance-sampling, subset, integration]
