-- This part chooses how to write a figure, and adds its caption and its label.

---@param block table
---@param caption table inlines
---@param label string
---@return table[] blocks
local function with_caption(block, caption, label)
  local function between(format, opening, closing)
    return pandoc.Plain({ pandoc.RawInline(format, opening), pandoc.Span(caption), pandoc.RawInline(format, closing) })
  end
  if is_html then
    local opening = label == "" and "<figure" or '<figure id="' .. escape(label) .. '"'
    return {
      pandoc.RawBlock("html", opening .. ' style="display:block;margin-inline:0">'),
      block,
      between("html", "<figcaption>", "</figcaption>"),
      pandoc.RawBlock("html", "</figure>"),
    }
  elseif is_tex then
    local ending = label == "" and "}" or "}\\label{" .. label .. "}"
    -- A float could drift away from the text before it, and cannot stand in a box or a margin.
    return {
      pandoc.RawBlock("latex", "\\noindent\\begin{minipage}{\\linewidth}\\expandafter\\def\\csname @captype\\endcsname{figure}"),
      block,
      between("latex", "\\caption{", ending),
      pandoc.RawBlock("latex", "\\end{minipage}\\par\\medskip"),
    }
  end
  local styled = FORMAT == "docx" and pandoc.Div(pandoc.Para(caption), { ["custom-style"] = "Image Caption" }) or pandoc.Para(caption)
  return label == "" and { block, styled } or { pandoc.Div({ block, styled }, pandoc.Attr(label)) }
end

---@param figure Figure
---@return table[] blocks
local function draw(figure)
  check_base(figure)
  local label = figure.options.label or ""
  local caption = figure.options["fig-cap"] and pandoc.utils.blocks_to_inlines(pandoc.read(figure.options["fig-cap"]).blocks)
  local block, changed_caption = (is_html and in_html or is_tex and in_tex or as_picture)(figure, caption)
  if quarto and label:match("^fig%-") then
    local float = quarto.FloatRefTarget({
      attr = pandoc.Attr(label, {}, { ["fig-pos"] = FORMAT == "latex" and not figure.in_margin and "H" or nil }),
      type = "Figure",
      content = pandoc.Blocks({ block }),
      caption_long = pandoc.Blocks({ pandoc.Plain(changed_caption or caption or {}) }),
    })
    return { float }
  elseif FORMAT == "pptx" then
    return { block }
  elseif caption then
    return with_caption(block, caption, label)
  end
  return label == "" and { block } or { pandoc.Div(block, pandoc.Attr(label)) }
end
