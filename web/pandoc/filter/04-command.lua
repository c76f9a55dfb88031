-- This part runs the meander command, which draws each figure.

local own_folder = pandoc.path.directory(PANDOC_SCRIPT_FILE)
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
