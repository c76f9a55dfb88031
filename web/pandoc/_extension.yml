title: Meander
version: 1.0.0
quarto-required: ">=1.4.0"
contributes:
  filters:
    - meander.lua
