-- This part writes a figure as TikZ, for a handout or a Beamer slide.

---@param figure Figure
---@return string picture
---@return string tex that sets its size
local function on_beamer_slide(figure)
  local most = fraction(figure.options.height or "85%")
  local left = ("(\\textheight-%.2f\\baselineskip)/%d"):format(figure.room.lines, figure.room.figures)
  local share = (beamer.height - figure.room.lines * beamer.line) / figure.room.figures
  local height = math.min(most * beamer.height, math.max(share, slide.least * beamer.line))
  local picture = run(figure, "slide", { width_in(figure, beamer.width * (figure.column or 1)), height })
  check_letters(figure, least_letters.slide)
  return picture, ("\\def\\meanderheight{min(%.2f*\\textheight, max(%s, %d\\baselineskip))}"):format(most, left, slide.least)
end

---@param picture string
---@return number width
---@return number height
local function size_of(picture)
  local width, height = picture:match("\\clip %(0,0%) rectangle %(([%d.]+),([%d.]+)%)")
  return tonumber(width), tonumber(height)
end

--- Draws a figure for a handout, with the TeX that shrinks it to fit what is left of the page.
---@param figure Figure
---@return string picture
---@return string tex that sets its size
local function on_paper(figure)
  local across = width_in(figure, figure.in_margin and article.margin or article.width)
  local picture = run(figure, "tikz", { across, article.height })
  check_letters(figure, least_letters.paper)
  local smallest = math.min(1, math.max(0.75, 1.01 * least_letters.paper / (figure.letters or math.huge)))
  local width, height = size_of(picture)
  local text_height = article.heading + (figure.kept or 0) * article.line
  figure.must_part = figure.kept and text_height + smallest * across * height / width > article.height
  local lines_below = figure.options["fig-cap"] and 5 or 1.5
  -- It shrinks by up to a quarter to stay on this page, if its letters allow.
  -- Without \the, pgfmath would set \pagegoal to 0.
  local left = ("min(\\the\\pagegoal,\\textheight)-\\the\\pagetotal-%.1f\\baselineskip"):format(lines_below)
  local fit = ("(%s)/(%.3f\\linewidth)"):format(left, height / width)
  return picture, "\\pgfmathsetmacro\\meanderfit{" .. fit .. "}"
    .. ("\\pgfmathsetlength\\linewidth{(\\meanderfit<%.3f ? 1 : min(1,\\meanderfit))*\\linewidth}"):format(smallest)
end

---@param figure Figure
---@return string a length for pgfmath
local function tex_width(figure)
  local width = width_of(figure)
  if not width then -- The letters grow with the picture, so on a wide page it stops at an article's width.
    return FORMAT == "latex" and "min(\\linewidth, 345pt)" or "\\linewidth"
  elseif is_share(width) then
    return ("%.2f*\\linewidth"):format(fraction(width))
  end
  return "min(\\linewidth, " .. width .. ")"
end

---@param figure Figure
---@return table block
local function in_tex(figure)
  local picture, sizing = (FORMAT == "beamer" and on_beamer_slide or on_paper)(figure)
  local alignment = ({ left = "\\raggedright", right = "\\raggedleft" })[figure.options["fig-align"]] or "\\centering"
  local opening = "{" .. alignment .. "\\pgfmathsetlength\\linewidth{" .. tex_width(figure) .. "}" .. sizing .. "%\n"
  if figure.must_part then
    opening = "\\par\\penalty0" .. opening
  end
  local link = followable(picture:match("%% Drawn by Meander[^\n]*\n%% ([^\n]*)"))
  if not link then
    return pandoc.RawBlock("latex", opening .. picture .. "\\par}")
  end
  -- On a slide the link is a mark in the corner. On paper it is an unseen box over the picture.
  local width, height = size_of(picture)
  local face = FORMAT == "beamer" and "\\tiny\\color{gray}$\\nearrow$"
    or ("\\phantom{\\rule{\\linewidth}{%.3f\\linewidth}}"):format(0.99 * height / width)
  return pandoc.Plain({
    pandoc.RawInline("latex", opening .. "\\leavevmode" .. picture .. "\\llap{"),
    pandoc.Link(pandoc.RawInline("latex", "{" .. face .. "}"), link),
    pandoc.RawInline("latex", "}\\par}"),
  })
end
