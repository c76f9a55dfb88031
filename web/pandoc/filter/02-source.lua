-- This part prints messages, and finds the line of the source at which a figure stands.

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
