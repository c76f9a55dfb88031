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

local base ---@type string|nil
local answers = false -- whether print shows an exercise's answer in place of its question
local count = 0

---@param words string
---@return table<string, boolean>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local is_html = FORMAT:match("html") or set_of("revealjs slidy slideous s5 dzslides")[FORMAT]
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local holds_its_pictures = set_of("docx pptx odt epub epub2 epub3 fb2 rtf ipynb")[FORMAT]
-- internal/proof/lesson/block.go takes the same attributes.
local attribute_names = "step table ask note task theme board caption play width height label fig-cap fig-alt"
local known = set_of(attribute_names)
local switches = set_of("board caption play table")
local shares = { width = "the text", height = "a slide" }
local longest_link = 2000
local link_text = "Open this figure"
local own_folder = pandoc.path.directory(PANDOC_SCRIPT_FILE)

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

local source ---@type {file: string, number: integer, text: string, taken: boolean|nil}[]|nil

--- Pandoc joins its input files and keeps no positions, so they are read again.
---@return table[] lines
local function source_lines()
  if source then
    return source
  end
  source = {}
  for _, path in ipairs(quarto and { quarto.doc.input_file } or PANDOC_STATE.input_files) do
    local file = io.open(path)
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

--- Drops what a list, a quotation or a tab may have changed.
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

--- Places a figure at the first line that fits and that no earlier figure took.
---@param figure Figure
---@param fits fun(lines: table[], at: integer): boolean
local function locate(figure, fits)
  local lines = source_lines()
  for at, line in ipairs(lines) do
    if not line.taken and fits(lines, at) then
      line.taken = true
      figure.file = line.file
      figure.line = line.number
      figure.place = line.file .. ":" .. line.number
      return
    end
  end
end

---@param figure Figure
local function check_options(figure)
  for key, value in pairs(figure.options) do
    if not known[key] then
      fail(figure, key .. " is not an attribute: there are " .. attribute_names:gsub(" ", ", "))
    elseif switches[key] and value ~= "true" and value ~= "false" then
      fail(figure, key .. " is true or false, not " .. value .. (key == "caption" and ": give your own words as fig-cap" or ""))
    elseif shares[key] and value ~= "100%" and not value:match("^[1-9]%d?%%$") then
      fail(figure, key .. " is a share of " .. shares[key] .. ", such as 60%, not " .. value)
    end
  end
end

---@param figure Figure
local function check_base(figure)
  if not base and is_html then
    say(figure, "note: without -M meander-base=URL, embeds start only if Meander's index.html is beside this page")
  elseif base and base:match("^[%w-]+%.[%w.-]+/") then
    say(figure, "note: meander-base is read as a folder beside this document: did you mean https://" .. base .. "?")
  end
end

-- The command

local command ---@type string|nil

--- Each candidate is tried, since a project's copy of the extension may have been made for another system.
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

--- The command puts a line and a column after this name. In a link they count from the link's start.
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

---@param figure Figure
---@param format string|nil that of meander figure, or nil for an embed
---@return string output
local function run(figure, format)
  local options = figure.options
  local args = format and { "figure", "--format=" .. format } or { "embed" }
  local function add(wanted, argument)
    if wanted then
      table.insert(args, argument)
    end
  end
  for _, key in ipairs({ "step", "theme", "ask", "note" }) do
    add(options[key], "--" .. key .. "=" .. (options[key] or ""))
  end
  add(true, "--name=" .. input_name(figure))
  add(figure.base, "--base=" .. (figure.base or ""))
  add(options.table == "true", "--table")
  add(options.board == "false", "--no-board")
  add(format and answers, "--answer")
  add(format and options.caption == "false", "--no-caption")
  add(not format and options.play == "true", "--play")
  add(true, "-")
  command = command or find_command(figure)
  -- The blank lines make the command count lines as the file does.
  local ok, output = pcall(pandoc.pipe, command, args, ("\n"):rep(figure.line or 0) .. figure.text)
  if not ok then
    fail(figure, "this figure cannot be drawn, for the reason above")
  end
  return output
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
---@return table block
local function in_tex(figure)
  local options = figure.options
  local picture = run(figure, FORMAT == "beamer" and "slide" or "tikz")
  -- The lettering grows with the picture, so on a wide page it stops at an article's width.
  local width = options.width and ("%.2f*\\linewidth"):format(fraction(options.width))
    or FORMAT == "latex" and "min(\\linewidth, 345pt)" or "\\linewidth"
  local height = options.height or options["fig-cap"] and "60%" or "75%"
  local opening = ("{\\centering\\def\\meanderheight{%.2f*\\textheight}\\pgfmathsetlength\\linewidth{%s}\n")
    :format(fraction(height), width)
  local link = followable(picture:match("^[^\n]*\n[^\n]*\n%% ([^\n]*)")) -- the third line is a comment that holds it
  if not link then
    return pandoc.RawBlock("latex", opening .. picture .. "\\par}")
  end
  return pandoc.Plain({
    pandoc.RawInline("latex", opening .. picture .. "\\\\*\\scriptsize "),
    pandoc.Link(link_text, link),
    pandoc.RawInline("latex", "\\par}"),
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
  if FORMAT == "revealjs" then -- whose slides are 700 high, and must also hold a heading and a caption
    set("height", ("%.0f"):format(700 * fraction(options.height or "65%")))
    snippet = snippet:gsub("</iframe>.*", "</iframe>")
  end
  if options.width then
    set("width", options.width)
  end
  if options["fig-alt"] then
    set("title", options["fig-alt"])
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
    local file, reason = io.open(pandoc.path.join({ pandoc.path.directory(output), name }), "wb")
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
  local path = store(figure, run(figure, "png"))
  local svg = run(figure, "svg")
  local description = options["fig-alt"] or unescape(svg:match("<desc>(.-)</desc>"))
  local link = followable((figure.base or ""):match("^[^#]*") .. "#" .. unescape(svg:match("<meander%-link[^>]*>(.-)<")))
  local size = { width = options.width or "100%" }
  if FORMAT == "pptx" and quarto then -- which drops a numbered figure unless it is a bare image, so the link joins the caption
    caption = (caption or pandoc.List()) .. pandoc.List(link and { pandoc.Space(), pandoc.Link(link_text, link) } or {})
    return pandoc.Para({ pandoc.Image(caption, path, description, size) }), caption
  elseif FORMAT == "pptx" then -- which shows an image's text as its caption, and would put any text after it on a new slide
    local image = pandoc.Image(caption or {}, path, description, size)
    return pandoc.Para({ link and pandoc.Link(image, link) or image })
  end
  local image = pandoc.Image(description, path, "", size)
  if FORMAT == "typst" and not quarto then -- for which pandoc leaves out an image's text
    local rule = '#[#set image(alt: "' .. description:gsub('["\\]', "\\%0") .. '");'
    image = pandoc.Span({ pandoc.RawInline("typst", rule), image, pandoc.RawInline("typst", "]") })
  end
  -- An image alone in a paragraph would be taken for a figure, with the description as its caption.
  return pandoc.Para(link and { image, pandoc.LineBreak(), pandoc.Link(link_text, link) } or { image, pandoc.Span({}) })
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
    return {
      pandoc.RawBlock("latex", "\\begin{figure}[htbp]"),
      block,
      between("latex", "\\caption{", ending),
      pandoc.RawBlock("latex", "\\end{figure}"),
    }
  end
  local styled = FORMAT == "docx" and pandoc.Div(pandoc.Para(caption), { ["custom-style"] = "Image Caption" }) or pandoc.Para(caption)
  return label == "" and { block, styled } or { pandoc.Div({ block, styled }, pandoc.Attr(label)) }
end

---@param figure Figure
---@return table[] blocks
local function draw(figure)
  count = count + 1
  check_options(figure)
  if count == 1 then
    check_base(figure)
  end
  local label = figure.options.label or ""
  local caption = figure.options["fig-cap"] and pandoc.utils.blocks_to_inlines(pandoc.read(figure.options["fig-cap"]).blocks)
  local block, changed_caption = (is_html and in_html or is_tex and in_tex or as_picture)(figure, caption)
  if quarto and label:match("^fig%-") then
    local float = quarto.FloatRefTarget({
      attr = pandoc.Attr(label),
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

local blocks_seen = 0

---@param block table a pandoc CodeBlock
---@return table[]|nil
local function draw_block(block)
  if not block.classes:includes("meander") then
    return nil
  end
  blocks_seen = blocks_seen + 1
  local options = { label = block.identifier ~= "" and block.identifier or nil }
  for key, value in pairs(block.attributes) do
    options[key] = value
  end
  local text = block.text:gsub("[^\n]+", function(line) -- Quarto's way to write them
    local key, value = line:match("^#|%s*([^:]-)%s*:%s*(.-)%s*$")
    if line:match("^#|%s*%S") then
      options[key or line] = key and (value:match('^"(.*)"$') or value:match("^'(.*)'$") or value) or ""
      return ""
    end
  end)
  local figure = { text = text, options = options, base = base, place = "meander block " .. blocks_seen }
  locate(figure, function(lines, at)
    return opens_block(lines, at, block.text)
  end)
  return draw(figure)
end

local snippet_pattern = '<iframe src="([^"]*#v=1&amp;[^"]*embed=1[^"]*)"'

---@param element table|nil
---@return string its text if it is raw HTML, or nothing
local function html_of(element)
  local is_raw = element and (element.t == "RawInline" or element.t == "RawBlock")
  return is_raw and element.format:match("^html") and element.text or ""
end

--- Draws the snippets pasted from Share, which any format but HTML would drop without a word.
---@param html string
---@return table[] blocks
local function draw_snippets(html)
  local blocks = pandoc.List()
  for address in html:gmatch(snippet_pattern) do
    local link = unescape(address)
    local options = { board = tostring(not link:find("&board=0", 1, true)) }
    local figure = { text = link, options = options, base = base or link:match("^https?://[^#]*"), place = "a pasted snippet" }
    locate(figure, function(lines, at)
      return lines[at].text:find(address, 1, true) ~= nil
    end)
    blocks:extend(draw(figure))
  end
  return blocks
end

--- Splits a paragraph at each snippet, and drops the snippet's own link, since the figure has one.
---@param paragraph table a pandoc Para or Plain
---@return table[]|nil
local function draw_in_paragraph(paragraph)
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
      blocks:extend(draw_snippets(html))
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
local function draw_in_raw_block(block)
  local blocks = draw_snippets(html_of(block))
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

--- A lesson writes an inverse as a problem does, b^-1, of which TeX would raise only the minus.
--- It may write a prime as the page does, which pdflatex refuses.
---@param formula table a pandoc Math
---@return table
local function respell_for_tex(formula)
  formula.text = formula.text:gsub("%^(%-%d+)", "^{%1}"):gsub("′", "'")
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
  if count == 0 or not is_tex then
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
  { CodeBlock = draw_block },
  is_html and {} or { Para = draw_in_paragraph, Plain = draw_in_paragraph, RawBlock = draw_in_raw_block },
  is_html and {} or { RawInline = refuse_snippet },
  FORMAT == "pptx" and lifting or {},
  { Math = respell_for_tex, Meta = load_tikz },
}
