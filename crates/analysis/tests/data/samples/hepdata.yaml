# Pseudo-data
independent_variables:
- header: {name: 1-THRUST}
  values:
  - {low: 0.0, high: 0.05}
  - {low: 0.05, high: 0.1, value: 0.07}
  - {low: 0.1, high: 0.2}
  - {low: 0.2, high: 0.35}
dependent_variables:
- header: {name: (1/SIG)*D(SIG)/D(1-THRUST)}
  qualifiers:
  - {name: SQRT(S), units: GeV, value: 91.2}
  values:
  - value: 9.5
    errors:
    - {symerror: 0.3, label: stat}
    - {symerror: 0.4, label: sys}
  - value: 6.25
    errors:
    - {symerror: 0.06, label: stat}
    - {asymerror: {plus: 0.08, minus: -0.08}, label: sys}
  - value: 1.75
    errors:
    - {symerror: 0.05, label: stat}
    - {symerror: 0.12, label: sys}
  - value: 0.25
    errors:
    - {symerror: 6%, label: stat}
    - {symerror: 0.02, label: sys}
