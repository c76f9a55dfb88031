-- A pandoc filter that turns each code block of class "meander" into an embed for the web, into TikZ for PDF and Beamer,
-- and into a picture for every other format. It is also the Quarto extension's filter.
--
--   pandoc --lua-filter meander.lua -M meander-base=https://example.org/meander/ notes.md
--
-- It runs the meander command that is beside it, or else the one on PATH. docs/embedding.md lists a block's attributes.
-- It is one file so that it can be copied alone.

---@class Figure
---@field text string a problem or a link
---@field options table<string, string>
---@field place string what messages call it
---@field file string|nil the input file, if it is known
---@field line integer|nil the line of that file that holds its opening fence, or its snippet
---@field base string|nil the address of the page
---@field number integer its place in the list of figures
---@field letters number|nil the size of its letters in points, once it has been fitted to some room
---@field column number|nil the share of its slide's width that its column takes
---@field kept number|nil the lines of text that are kept on its page, in a handout
---@field must_part boolean|nil whether it is too tall for a page with those lines
---@field in_margin boolean|nil
---@field room {lines: number, figures: integer} the lines of text on its slide, and how many figures share the rest

local base ---@type string|nil
local answers = false -- whether print shows an exercise's answer in place of its question
local figures = pandoc.List() ---@type Figure[]
local elements = {} ---@type table<string, boolean> the names in every figure, without their markup

---@param words string
---@return table<string, boolean>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local is_html_slides = set_of("revealjs slidy slideous s5 dzslides")[FORMAT]
local is_html = FORMAT:match("html") or is_html_slides
local is_slides = is_html_slides or FORMAT == "beamer" or FORMAT == "pptx"
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local holds_its_pictures = set_of("docx pptx odt epub epub2 epub3 fb2 rtf ipynb")[FORMAT]
-- internal/lesson/block.go takes the same attributes.
local attribute_names = "step paper table ask note task label caption theme board to play width height fig-cap fig-alt fig-align fig-width"
local known = set_of(attribute_names)
local switches = set_of("board caption play table")
local shares = { width = "the text", height = "a slide" }
local alignments = set_of("default left center right")
local per_inch = { [""] = 1, ["in"] = 1, cm = 2.54, mm = 25.4, pt = 72, px = 96 }
local longest_link = 2000
local link_mark = "↗"
local least_letters = { slide = 9, paper = 8 } -- in points, as in internal/render/figure/slide.go
local own_folder = pandoc.path.directory(PANDOC_SCRIPT_FILE)

-- Files

--- On Windows, io.open takes a name in the system's code page, while pandoc gives UTF-8. Quarto's io.open converts it.
---@param path string
---@param mode string
---@return file*|nil file
---@return string|nil reason
local function open(path, mode)
  if pandoc.system.os == "mingw32" and not quarto and pandoc.text and pandoc.text.toencoding then
    local ok, converted = pcall(pandoc.text.toencoding, path)
    path = ok and converted or path
  end
  return io.open(path, mode)
end

-- Messages, and where a figure is in the source

---@param figure Figure
---@param message string
local function say(figure, message)
  io.stderr:write(figure.place .. ": " .. message .. "\n")
end

---@param figure Figure
---@param message string
local function fail(figure, message)
  say(figure, message)
  os.exit(1)
end

local noted = {}

--- Prints a note once, at the first figure that it concerns.
---@param figure Figure
---@param message string
local function note(figure, message)
  if not noted[message] then
    noted[message] = true
    say(figure, "note: " .. message)
  end
end

local source ---@type {file: string, number: integer, text: string, taken: boolean|nil}[]|nil

--- Reads the input files again, since pandoc joins them and keeps no positions.
---@return table[] lines
local function source_lines()
  if source then
    return source
  end
  source = {}
  for _, path in ipairs(quarto and { quarto.doc.input_file } or PANDOC_STATE.input_files) do
    local file = open(path, "rb")
    if file then
      local number = 0
      for text in ((file:read("a") or "") .. "\n"):gmatch("(.-)\r?\n") do
        number = number + 1
        table.insert(source, { file = quarto and pandoc.path.filename(path) or path, number = number, text = text })
      end
      file:close()
    end
  end
  return source
end

--- Drops white space and >, which differ between a block's text and its source in a list or a quotation.
---@param line string
---@return string
local function bare(line)
  return (line:gsub("[%s>]", ""))
end

---@param lines table[]
---@param at integer
---@param text string
---@return boolean whether a fenced block with that text opens there
local function opens_block(lines, at, text)
  if not lines[at].text:match("[`~][`~][`~].*meander") then
    return false
  end
  for line in (text .. "\n"):gmatch("(.-)\n") do
    at = at + 1
    if not lines[at] or bare(lines[at].text) ~= bare(line) then
      return false
    end
  end
  return not lines[at + 1] or bare(lines[at + 1].text):match("^[`~]") ~= nil
end

--- Finds a figure in the source: it is at the first line that fits and that no earlier figure took.
---@param figure Figure
---@param fits fun(lines: table[], at: integer): boolean
---@return string|nil text of that line
local function locate(figure, fits)
  local lines = source_lines()
  for at, line in ipairs(lines) do
    if not line.taken and fits(lines, at) then
      line.taken = true
      figure.file = line.file
      figure.line = line.number
      figure.place = line.file .. ":" .. line.number
      return line.text
    end
  end
end

---@param value string
---@return boolean
local function is_share(value)
  return value == "100%" or value:match("^[1-9]%d?%%$") ~= nil
end

---@param value string a length, or a bare number of inches, as Quarto has it
---@return number|nil
local function inches(value)
  local number, unit = value:match("^(%d*%.?%d+)(%a*)$")
  return per_inch[unit] and tonumber(number) > 0 and math.min(tonumber(number) / per_inch[unit], 100) or nil
end

---@param figure Figure
local function check_options(figure)
  for key, value in pairs(figure.options) do
    if not known[key] then
      fail(figure, key .. " is not an attribute: there are " .. attribute_names:gsub(" ", ", "))
    elseif switches[key] and value ~= "true" and value ~= "false" then
      fail(figure, key .. " is true or false, not " .. value .. (key == "caption" and ": give your own words as fig-cap" or ""))
    elseif shares[key] and not is_share(value) then
      fail(figure, key .. " is a share of " .. shares[key] .. ", such as 60%, not " .. value)
    elseif key == "fig-width" and not (is_share(value) or inches(value)) then
      fail(figure, "fig-width is a number of inches, a length such as 8cm, or a share such as 60%, not " .. value)
    elseif key == "fig-align" and not alignments[value] then
      fail(figure, "fig-align is left, center, right or default, not " .. value)
    end
  end
end

---@param figure Figure
local function check_base(figure)
  if not base and is_html then
    note(figure, "without -M meander-base=URL, embeds start only if Meander's index.html is beside this page")
  elseif base and base:match("^[%w-]+%.[%w.-]+/") then
    note(figure, "meander-base is read as a folder beside this document: did you mean https://" .. base .. "?")
  end
end

-- The command

local command ---@type string|nil

--- Finds the first command that runs. A project's copy of the extension may have been made for another system.
---@param figure Figure
---@return string
local function find_command(figure)
  local name = pandoc.system.os == "mingw32" and "meander.exe" or "meander"
  local candidates = { own_folder .. "/" .. name, own_folder .. "/bin/" .. name, name } -- bin/ is the extension's
  if own_folder:match("share[/\\]meander$") then -- as make install lays them out
    table.insert(candidates, 2, own_folder .. "/../../bin/" .. name)
  end
  for _, candidate in ipairs(candidates) do
    if pcall(pandoc.pipe, candidate, { "--version" }, "") then
      return candidate
    end
  end
  fail(figure, "the meander command could not be run: put it in " .. own_folder .. ", beside the filter, or on PATH")
end

--- Names a figure's text for the command's messages, which add a line and a column. In a link those count from its start.
---@param figure Figure
---@return string
local function input_name(figure)
  if not figure.file then
    return figure.place
  elseif figure.text:match("^%s*%S*#%S+%s*$") then
    return figure.place .. ": link"
  end
  return "block at line " .. figure.line .. " of " .. figure.file
end

--- Strips a name's markup, so that a_1, a_{1} and a1 compare equal.
---@param name string
---@return string
local function without_markup(name)
  return (name:gsub("′", "'"):gsub("[$_{} ]", ""))
end

---@param figure Figure
---@param format string|nil the --format for meander figure, or nil to run meander embed
---@param room number[]|nil the width and the height to fit it to, in points
---@return string output
local function run(figure, format, room)
  local options = figure.options
  local args = format and { "figure", "--format=" .. format } or { "embed" }
  local function add(wanted, argument)
    if wanted then
      table.insert(args, argument)
    end
  end
  for _, key in ipairs({ "step", "to", "paper", "theme", "ask", "note" }) do
    add(options[key], "--" .. key .. "=" .. (options[key] or ""))
  end
  add(true, "--name=" .. input_name(figure))
  add(room, room and ("--room=%.0fx%.0f"):format(math.max(room[1], 1), math.max(room[2], 1)))
  add(figure.base, "--base=" .. (figure.base or ""))
  add(options.table == "true", "--table")
  add(options.board == "false", "--no-board")
  add(format and answers, "--answer")
  add(format and options.caption == "false", "--no-caption")
  add(not format and options.play == "true", "--play")
  add(true, ("--for-filter=Drawing figure %d of %d"):format(figure.number, #figures))
  add(true, "-")
  command = command or find_command(figure)
  -- The blank lines make the command count lines as the file does.
  local ok, output = pcall(pandoc.pipe, command, args, ("\n"):rep(figure.line or 0) .. figure.text)
  if not ok then
    fail(figure, "this figure cannot be drawn, for the reason above")
  end
  local head, body = output:match("^(.-\n)\n(.*)") -- cmd/meander/main.go writes the head
  for kind, text in head:gmatch("(%a+) ([^\n]*)") do
    if kind == "note" then
      note(figure, text)
    elseif kind == "letters" then
      figure.letters = tonumber(text)
    elseif kind == "element" then
      elements[without_markup(text)] = true
    end
  end
  return body
end

-- The figure in each kind of format

---@param percentage string
---@return number
local function fraction(percentage)
  return tonumber(percentage:sub(1, -2)) / 100
end

---@param html string
---@return string
local function unescape(html)
  return (html:gsub("&(#?%w+);", { amp = "&", lt = "<", gt = ">", quot = '"', ["#34"] = '"', ["#39"] = "'" }))
end

---@param text string
---@return string
local function escape(text)
  return (text:gsub('[&<>"]', { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;" }))
end

---@param link string
---@return string|nil link if it is one that a document can follow
local function followable(link)
  return link:match("^https?://") and #link <= longest_link and link or nil
end

---@param figure Figure
---@return string|nil width that the author asked for: a percentage, or a length in inches
local function width_of(figure)
  local width = figure.options.width or figure.options["fig-width"]
  return width and (is_share(width) and width or ("%.2fin"):format(inches(width)))
end

-- These measure a slide in its default theme. letters and title_letters count the characters in a line. The rest count lines:
-- the whole slide, a line of its title, the gap after a paragraph, and the least height of a figure and of a legible figure.
local slide = ({
  beamer = { letters = 60, title_letters = 45, lines = 18.5, title = 2.5, gap = 0.45, least = 4, legible = 7 },
  revealjs = { letters = 46, title_letters = 22, lines = 12.8, title = 1.8, gap = 0.4, least = 2.75, legible = 4.5 },
})[FORMAT]
local reveal_height = 700
-- These are in points. A slide is Beamer's default, and PowerPoint's room for a picture is scaled to a slide of that height.
local beamer = { width = 307, height = 260, line = 13.6 }
local powerpoint = { room = { 408, 168 }, scale = 1.59 }
local article = { width = 345, margin = 140, height = 550, line = 12, heading = 50 }

---@param figure Figure
---@param whole number the width of the text, in points
---@return number points
local function width_in(figure, whole)
  local width = width_of(figure)
  if not width then
    return whole
  end
  return is_share(width) and fraction(width) * whole or math.min(whole, inches(width) * per_inch.pt)
end

--- Prints a note if a figure's letters came out too small.
---@param figure Figure
---@param least number points
local function check_letters(figure, least)
  if figure.letters and figure.letters < least then
    local size = figure.letters > 0 and ("about %.1f pt"):format(math.floor(10 * figure.letters) / 10) or "only dots"
    say(figure, ("note: this figure's letters are %s, under %d pt: give it more room, board=false, caption=false or a shorter word")
      :format(size, least))
  end
end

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

---@param figure Figure
---@return table block
local function in_html(figure)
  local options = figure.options
  local snippet = run(figure)
  local function set(attribute, value)
    snippet = snippet:gsub(" " .. attribute .. '="[^"]*"', function()
      return (' %s="%s"'):format(attribute, escape(value))
    end, 1)
  end
  if FORMAT == "revealjs" then
    local left = math.max((slide.lines - figure.room.lines) / figure.room.figures, slide.least) / slide.lines
    set("height", ("%.0f"):format(reveal_height * math.min(fraction(options.height or "65%"), left)))
    snippet = snippet:gsub("</iframe>.*", "</iframe>")
  end
  local width = width_of(figure)
  if width then
    set("width", is_share(width) and width or ("%.0f"):format(inches(width) * per_inch.px))
    snippet = snippet:gsub(' style="', ' style="max-width:100%%;', 1)
  end
  if options["fig-alt"] then
    set("title", options["fig-alt"])
  end
  if options["fig-align"] and options["fig-align"] ~= "default" then
    snippet = '<div style="text-align:' .. options["fig-align"] .. '">' .. snippet .. "</div>"
  end
  return pandoc.RawBlock("html", snippet)
end

--- Gives pandoc a picture. A format that only names its pictures gets a file beside the output too.
---@param figure Figure
---@param png string
---@return string path
local function store(figure, png)
  local name = "meander-" .. pandoc.utils.sha1(png):sub(1, 12) .. ".png"
  local output = PANDOC_STATE.output_file or "-"
  pandoc.mediabag.insert(name, "image/png", png)
  if not (quarto or holds_its_pictures or output:match("%.pdf$")) then
    local file, reason = open(pandoc.path.join({ pandoc.path.directory(output), name }), "wb")
    if not (file and file:write(png) and file:close()) then
      fail(figure, "its picture cannot be saved: " .. (reason or name))
    end
  end
  return name
end

---@param figure Figure
---@param caption table|nil inlines, which only PowerPoint takes here
---@return table block
---@return table|nil caption if it has changed
local function as_picture(figure, caption)
  local options = figure.options
  local path = store(figure, run(figure, "png", FORMAT == "pptx" and powerpoint.room or nil))
  figure.letters = figure.letters and figure.letters * powerpoint.scale
  check_letters(figure, least_letters.slide)
  local svg = run(figure, "svg")
  local description = options["fig-alt"] or unescape(svg:match("<desc>(.-)</desc>"))
  local link = followable((figure.base or ""):match("^[^#]*") .. "#" .. unescape(svg:match("<meander%-link[^>]*>(.-)<")))
  local size = { width = width_of(figure) or "100%", ["fig-align"] = quarto and options["fig-align"] or nil }
  if FORMAT == "pptx" and quarto then -- Quarto drops a numbered figure unless it is a bare image, so the link joins the caption.
    caption = (caption or pandoc.List()) .. pandoc.List(link and { pandoc.Space(), pandoc.Link(link_mark, link) } or {})
    return pandoc.Para({ pandoc.Image(caption, path, description, size) }), caption
  elseif FORMAT == "pptx" then -- An image's text is shown as its caption, and any text after it would go on a new slide.
    local image = pandoc.Image(caption or {}, path, description, size)
    return pandoc.Para({ link and pandoc.Link(image, link) or image })
  end
  local image = pandoc.Image(description, path, "", size)
  if FORMAT == "typst" and not quarto then -- Pandoc leaves an image's text out of Typst.
    local rule = '#[#set image(alt: "' .. description:gsub('["\\]', "\\%0") .. '");'
    image = pandoc.Span({ pandoc.RawInline("typst", rule), image, pandoc.RawInline("typst", "]") })
  end
  -- An image alone in a paragraph would be taken for a figure, with the description as its caption.
  return pandoc.Para({ link and pandoc.Link(image, link) or image, pandoc.Span({}) })
end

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

-- Finding the figures

--- Lists a figure, and returns the mark that holds its place in the document until it is drawn.
---@param figure Figure
---@return table block
local function mark(figure)
  check_options(figure)
  figures:insert(figure)
  figure.number = #figures
  figure.room = { lines = 0, figures = 1 } -- share_slide replaces this, unless the figure is on no slide.
  return pandoc.CodeBlock(tostring(figure.number), { class = "meander-mark" })
end

---@param block table
---@return Figure|nil
local function marked(block)
  return block.t == "CodeBlock" and block.classes:includes("meander-mark") and figures[tonumber(block.text)] or nil
end

---@param blocks table[]
---@return Figure[]
local function figures_in(blocks)
  local found = pandoc.List()
  pandoc.Blocks(blocks):walk({
    CodeBlock = function(block)
      found:extend({ marked(block) })
    end,
  })
  return found
end

--- GitHub's Markdown keeps only the first word after a fence, so the attributes are read from the line itself.
---@param fence string
---@return table attr
local function attributes_on(fence)
  local info = fence:match("[`~][`~][`~]+%s*{?(.-)}?%s*$"):gsub("^meander", ".meander")
  local block = pandoc.read("~~~{" .. info .. "}\n~~~\n", "markdown").blocks[1]
  return block and block.t == "CodeBlock" and block.attr or pandoc.Attr()
end

local blocks_seen = 0

---@param block table a pandoc CodeBlock
---@return table|nil
local function mark_block(block)
  local first_word = block.classes[1] or ""
  local is_cut_short = first_word:match("^{") ~= nil
  if not (is_cut_short or block.classes:includes("meander")) then
    return nil
  end
  local figure = { base = base, place = "meander block " .. blocks_seen + 1 }
  local fence = locate(figure, function(lines, at)
    return opens_block(lines, at, block.text)
  end)
  local attr = block.attr
  if fence and (is_cut_short or fence:match("[`~]%s*meander%s+[%w-]+=")) then
    attr = attributes_on(fence)
  elseif first_word == "{.meander}" then
    attr = pandoc.Attr("", { "meander" })
  end
  if not attr.classes:includes("meander") then
    if first_word:match("^{%.meander") or block.text:match("%f[%w]word:") or block.text:match("#example=") or block.text:match("#v=1") then
      fail(figure, "this block's attributes cannot be read: give pandoc a file, or -f gfm+attributes, or write each as #| step: loops.2")
    end
    return nil
  end
  blocks_seen = blocks_seen + 1
  local options = { label = attr.identifier ~= "" and attr.identifier or nil }
  for key, value in pairs(attr.attributes) do
    options[key] = value
  end
  figure.options = options
  figure.text = block.text:gsub("[^\n]+", function(line) -- Quarto writes options as lines that start with #|.
    local key, value = line:match("^#|%s*([^:]-)%s*:%s*(.-)%s*$")
    if line:match("^#|%s*%S") then
      options[key or line] = key and (value:match('^"(.*)"$') or value:match("^'(.*)'$") or value) or ""
      return ""
    end
  end)
  if options.paper and not figure.text:match("%S") then -- The statement brings its own example.
    figure.text = "#paper=" .. options.paper:gsub("%s", "")
  end
  return mark(figure)
end

local snippet_pattern = '<iframe src="([^"]*#v=1&amp;[^"]*embed=1[^"]*)"'

---@param element table|nil
---@return string its text if it is raw HTML, without its comments, or nothing
local function html_of(element)
  local is_raw = element and (element.t == "RawInline" or element.t == "RawBlock")
  return is_raw and element.format:match("^html") and element.text:gsub("<!%-%-.-%-%->", "") or ""
end

--- Marks the snippets pasted from Share, which any format but HTML would silently drop.
---@param html string
---@return table[] blocks
local function mark_snippets(html)
  local blocks = pandoc.List()
  for address in html:gmatch(snippet_pattern) do
    local link = unescape(address)
    local options = { board = tostring(not link:find("&board=0", 1, true)) }
    local figure = { text = link, options = options, base = base or link:match("^https?://[^#]*"), place = "a pasted snippet" }
    locate(figure, function(lines, at)
      return lines[at].text:find(address, 1, true) ~= nil
    end)
    blocks:insert(mark(figure))
  end
  return blocks
end

--- Splits a paragraph at each snippet, and drops the snippet's own link, since the figure has one.
---@param paragraph table a pandoc Para or Plain
---@return table[]|nil
local function mark_in_paragraph(paragraph)
  local blocks = pandoc.List()
  local words = pandoc.List()
  local in_link = false
  local changed = false
  local function end_paragraph()
    if words:find_if(function(word) return word.t ~= "SoftBreak" and word.t ~= "Space" and html_of(word) ~= "</iframe>" end) then
      blocks:insert(pandoc.Para(words))
    end
    words = pandoc.List()
  end
  for _, inline in ipairs(paragraph.content) do
    local html = html_of(inline)
    if html:match(snippet_pattern) then
      end_paragraph()
      blocks:extend(mark_snippets(html))
      changed = true
    elseif in_link or html:match('^<a href="[^"]*#v=1&amp;[^"]*" style="display:block;font%-size:small">') then
      in_link = html ~= "</a>"
      changed = true
    else
      words:insert(inline)
    end
  end
  end_paragraph()
  return changed and blocks or nil
end

---@param block table a pandoc RawBlock
---@return table[]|nil
local function mark_in_raw_block(block)
  local blocks = mark_snippets(html_of(block))
  return #blocks > 0 and blocks or nil
end

---@param inline table a pandoc RawInline that no paragraph holds directly
local function refuse_snippet(inline)
  if html_of(inline):match(snippet_pattern) then
    fail({ place = "a pasted snippet" }, "it cannot be drawn inside a heading, a link or emphasis: give it a paragraph of its own")
  end
end

--- Moves pictures out of a list, a quotation or a table, where PowerPoint would drop them.
---@param block table
---@return table[] blocks
local function lift_pictures(block)
  local pictures = pandoc.List()
  local rest = block:walk({
    Para = function(paragraph)
      local first = paragraph.content[1]
      local image = first and first.t == "Link" and first.content[1] or first
      if image and image.t == "Image" and image.src:match("^meander%-%x+%.png$") then
        pictures:insert(paragraph)
        return {}
      end
    end,
  })
  pictures:insert(1, rest)
  return pictures
end

local lifting = {}
for container in pairs(set_of("BulletList OrderedList DefinitionList BlockQuote Table")) do
  lifting[container] = lift_pictures
end

-- Making room

local lists = set_of("BulletList OrderedList")

--- Estimates the height of some text, since a filter cannot measure it. For a figure, only the caption counts.
---@param blocks table[]
---@param letters number in a line
---@param gap number after a paragraph, in lines
---@return number lines
local function lines_in(blocks, letters, gap)
  local function wrapped(text)
    return math.ceil(utf8.len(text) / letters)
  end
  local lines = 0
  for _, block in ipairs(blocks) do
    local figure = marked(block)
    if figure then
      local caption = figure.options["fig-cap"]
      lines = lines + gap + (caption and wrapped("Figure 1: " .. caption) + (is_tex and 1.5 or gap) or 0)
    elseif block.t == "Para" or block.t == "Plain" or block.t == "Header" then
      local words = block:walk({
        Note = function(footnote)
          lines = lines + lines_in(footnote.content, letters, gap)
          return {}
        end,
        LineBreak = function()
          lines = lines + 1
        end,
        Math = function(formula)
          if formula.mathtype == "DisplayMath" then
            local rows = 1 + select(2, formula.text:gsub("\\\\", ""))
            local is_tall = formula.text:match("\\sum") or formula.text:match("\\prod") or formula.text:match("\\frac")
            lines = lines + 1.5 + rows * (is_tall and 2.5 or 1)
            return {}
          end
          return pandoc.Str((formula.text:gsub("\\%a+", "x"):gsub("[{}^_]", "")))
        end,
      })
      lines = lines + wrapped(pandoc.utils.stringify(words)) + (block.t == "Plain" and 0 or gap)
    elseif lists[block.t] then
      for _, item in ipairs(block.content) do
        lines = lines + lines_in(item, 0.9 * letters, gap)
      end
      lines = lines + gap
    elseif block.t == "BlockQuote" then
      lines = lines + lines_in(block.content, (is_tex and 0.85 or 0.7) * letters, gap) + gap
    elseif block.t == "Div" and block.classes:includes("columns") then -- Only a figure's own column takes room from it.
      local holding = block.content:filter(function(column) return #figures_in({ column }) > 0 end)
      local tallest = 0
      for _, column in ipairs(#holding > 0 and holding or block.content) do
        tallest = math.max(tallest, lines_in({ column }, letters / #block.content, gap))
      end
      lines = lines + tallest
    elseif block.t == "Div" then
      lines = lines + (block.classes:includes("notes") and 0 or lines_in(block.content, letters, gap))
    elseif block.t ~= "RawBlock" then
      local text = pandoc.write(pandoc.Pandoc({ block }), "plain", { columns = math.floor(letters) })
      lines = lines + select(2, text:gsub("[^\n]+", "")) + gap
    end
  end
  return lines
end

--- Finds the level of heading that starts a slide, by pandoc's rule.
---@param blocks table[]
---@return integer
local function slide_level(blocks)
  local level = 6
  for at, block in ipairs(blocks) do
    local following = blocks[at + 1]
    if block.t == "Header" and following and following.t ~= "Header" and following.t ~= "HorizontalRule" then
      level = math.min(level, block.level)
    end
  end
  return PANDOC_WRITER_OPTIONS.slide_level or level
end

--- Divides the height that a slide's text leaves among its figures.
---@param title string
---@param blocks table[] those of one slide
local function share_slide(title, blocks)
  local shown = figures_in(blocks)
  if #shown == 0 then
    return
  end
  local title_lines = math.ceil(utf8.len(title) / slide.title_letters) * slide.title
  local room = { lines = title_lines + lines_in(blocks, slide.letters, slide.gap), figures = #shown }
  for _, figure in ipairs(shown) do
    figure.room = room
  end
  if (slide.lines - room.lines) / room.figures < slide.legible then
    say(shown[1], "note: the text leaves too little room for a figure on this slide: start another before it, with a line of ---")
  end
end

---@param blocks table[] the document's
local function share_slides(blocks)
  local level = slide_level(blocks)
  local title = ""
  local current = {}
  for _, block in ipairs(blocks) do
    if block.t == "HorizontalRule" or block.t == "Header" and block.level <= level then
      share_slide(title, current)
      title = pandoc.utils.stringify(block)
      current = {}
    else
      table.insert(current, block)
    end
  end
  share_slide(title, current)
end

-- These measure a handout: the characters in a line, the gap after a paragraph, and the most lines that are kept with a figure.
local page = { letters = 70, gap = 0.5, most_kept = 22 }

---@param block table
---@return boolean
local function is_tex_code(block)
  return block.t == "RawBlock" and block.format:match("tex") ~= nil
end

---@param block table
---@return boolean whether it ends the run of earlier text that is kept with a figure
local function is_boundary(block)
  return block.t == "Header" or block.t == "HorizontalRule" or is_tex_code(block) or #figures_in({ block }) > 0
end

---@param div table
---@return boolean whether Quarto gives each of its children a place of its own, so that none may be added
local function is_panel(div)
  for key in pairs(div.attributes) do
    if key:match("^layout") or key == "__quarto_custom" then
      return true
    end
  end
  return false
end

--- Changes each run of blocks that a list, a quotation or a div holds.
---@param block table
---@param change fun(blocks: table[]): table[]
---@return table block
local function change_inside(block, change)
  if lists[block.t] then
    block.content = block.content:map(change)
  elseif block.t == "Div" and is_panel(block) then
    block.content = block.content:map(function(child) return change_inside(child, change) end)
  elseif block.t == "Div" or block.t == "BlockQuote" then
    block.content = change(block.content)
  end
  return block
end

---@param blocks table[]
---@return table[] blocks with no page break allowed between them
local function bound(blocks)
  local result = pandoc.Blocks({})
  for at, block in ipairs(blocks) do
    if at > 1 and not is_tex_code(block) then
      result:insert(pandoc.RawBlock("latex", "\\nopagebreak"))
    end
    result:insert(change_inside(block, bound))
  end
  return result
end

--- Keeps each figure on one page with the text that leads to it. LaTeX itself keeps a heading with that text.
---@param blocks table[]
---@return table[]
local function keep_together(blocks)
  local function lines_of(block)
    return lines_in({ block }, page.letters, page.gap)
  end
  local result = pandoc.Blocks({})
  for _, block in ipairs(blocks) do
    local held = #figures_in({ block })
    local lines = held == 1 and lines_of(block)
    if held > 0 then
      block = change_inside(block, keep_together)
    end
    local kept = pandoc.List({ block })
    while lines and #result > 0 and not is_boundary(result[#result]) do
      lines = lines + lines_of(result[#result])
      if lines > page.most_kept then
        break
      end
      kept:insert(1, result:remove())
      figures_in({ block })[1].kept = lines
    end
    if #kept > 1 then
      result:insert(pandoc.RawBlock("latex", "\\begingroup\\samepage"))
      result:extend(bound(kept))
      result:insert(pandoc.RawBlock("latex", "\\par\\endgroup\\penalty0"))
    else
      result:insert(block)
    end
  end
  return result
end

--- Drops speaker notes from a handout, and finds the figures in Quarto's margin or in a slide's columns.
---@param div table
---@return table|nil
local function read_div(div)
  if div.classes:includes("notes") and not is_slides then
    return {}
  elseif div.classes:includes("column-margin") or div.classes:includes("aside") then
    for _, figure in ipairs(figures_in(div.content)) do
      figure.in_margin = true
    end
  elseif div.classes:includes("columns") then
    for _, column in ipairs(div.content) do
      local width = column.t == "Div" and column.attributes.width or ""
      for _, figure in ipairs(figures_in({ column })) do
        figure.column = is_share(width) and fraction(width) or 0.96 / #div.content
      end
    end
  end
end

---@param document table
---@return table|nil
local function make_room(document)
  if #figures == 0 then
    return nil
  end
  document.blocks = document.blocks:walk({ Div = read_div })
  if slide then
    share_slides(document.blocks)
  elseif FORMAT == "latex" then
    document.blocks = keep_together(document.blocks)
  end
  return document
end

---@param block table a pandoc CodeBlock
---@return table[]|nil
local function draw_mark(block)
  local figure = marked(block)
  return figure and draw(figure)
end

-- Words in the author's mathematics

---@param text string without its markup
---@return boolean whether it is a run of elements, and of the proof's names for words: g, g_a to g_d, g_1 and so on
local function is_run_of_names(text)
  local reached = { [0] = true }
  for last = 1, #text do
    for first = 1, last do
      local name = text:sub(first, last)
      reached[last] = reached[last] or reached[first - 1] and (elements[name] or name:match("^g[a-d%d]?'*$") or name == "1")
    end
  end
  return reached[#text] and true or false
end

--- A lesson writes an inverse as a problem does, b^-1, of which TeX would raise only the minus.
--- It may write a prime as the page does, which pdflatex refuses. Any formula but a word, or an equation of words, is left alone.
---@param formula table a pandoc Math
---@return table|nil
local function respell_word(formula)
  local respelt = formula.text:gsub("%^(%-%d+)", "^{%1}"):gsub("′", "'")
  if #figures == 0 or respelt == formula.text then
    return nil
  end
  local letters = respelt:gsub("%^{%-?%d+}", " "):gsub("%^%d", " "):gsub("\\[,;! ]", " "):gsub("\\cdot%f[%A]", " ")
  for part in letters:gmatch("[^ \n=]+") do
    local name = without_markup(part)
    for piece in (elements[name] and "" or name):gmatch("[^(),.]+") do -- A name such as (0,1) holds punctuation of its own.
      if not is_run_of_names(piece) then
        return nil
      end
    end
  end
  formula.text = respelt
  return formula
end

-- The document's metadata

---@param meta table
local function read_settings(meta)
  if meta["meander-base"] then
    base = pandoc.utils.stringify(meta["meander-base"])
  end
  -- Quarto reads a leading slash as the project's root, but it cannot rewrite the address inside a snippet's picture.
  if base and is_html and quarto and quarto.project.offset and base:match("^/[^/]") then
    base = quarto.project.offset .. base
  end
  local ratio = meta.aspectratio or PANDOC_WRITER_OPTIONS.variables.aspectratio
  if FORMAT == "beamer" and ratio and set_of("169 1610")[type(ratio) == "table" and pandoc.utils.stringify(ratio) or tostring(ratio)] then
    slide.letters = 78
    beamer.width = 398
    beamer.height = 243
  end
  answers = meta["meander-answers"] ~= nil and meta["meander-answers"] ~= false
    and pandoc.utils.stringify(meta["meander-answers"]) ~= "false"
end

---@param meta table
---@param key string
---@param value table
local function append_to(meta, key, value)
  local list = meta[key] or pandoc.List()
  if pandoc.utils.type(list) ~= "List" then
    list = pandoc.List({ list })
  end
  list:insert(value)
  meta[key] = list
end

---@param meta table
---@return table|nil
local function load_tikz(meta)
  if #figures == 0 or not is_tex then
    return nil
  elseif quarto then
    quarto.doc.use_latex_package("tikz")
  elseif PANDOC_WRITER_OPTIONS.variables["header-includes"] then
    -- With -H, pandoc ignores the metadata's header-includes, and a filter cannot add to the option. The template also writes
    -- \PassOptionsToPackage{...}{hyperref} from the metadata, so this closes that command, asks for TikZ, and opens it again.
    local tex = "unicode}{hyperref}\\AddToHook{begindocument/before}{\\usepackage{tikz}}\\PassOptionsToPackage{unicode"
    append_to(meta, "hyperrefoptions", pandoc.MetaInlines({ pandoc.RawInline("latex", tex) }))
  else
    append_to(meta, "header-includes", pandoc.MetaBlocks({ pandoc.RawBlock("latex", "\\usepackage{tikz}") }))
  end
  return meta
end

return {
  { Meta = read_settings },
  { CodeBlock = mark_block },
  is_html and {} or { Para = mark_in_paragraph, Plain = mark_in_paragraph, RawBlock = mark_in_raw_block },
  is_html and {} or { RawInline = refuse_snippet },
  { Pandoc = make_room },
  { CodeBlock = draw_mark },
  FORMAT == "pptx" and lifting or {},
  { Math = respell_word, Meta = load_tikz },
}
