variables:
  Q: {distribution: normal, mean: 22, sd: 4}
program:
  command: [cp, input.txt, output.txt]
  templates: {input.txt: input.tpl}
  outputs:
    flow: {file: output.txt, column: 3, row: max, match: all}
  timeout: 60
failures: {low: flow < 14}
methods: [surrogate: {precision: 10%}]
