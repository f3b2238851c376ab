variables:
  Q: {distribution: normal, mean: 22, sd: 4}
program:
  command: [cp, input.txt, output.txt]
  templates: {input.txt: input.tpl}
  outputs:
    flow: {file: output.txt, pattern: 'Q = (\S+)', match: last}
  timeout: 60
failures: {low: flow < 14}
methods: [afosm]
