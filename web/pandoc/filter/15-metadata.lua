-- This part reads the document's settings, and asks LaTeX for TikZ.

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
