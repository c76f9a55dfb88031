-- This part checks a block's attributes.

-- internal/lesson/block.go takes the same attributes.
local attribute_names = "step paper table ask note task label caption theme board to play width height fig-cap fig-alt fig-align fig-width"
local known = set_of(attribute_names)
local switches = set_of("board caption play table")
local shares = { width = "the text", height = "a slide" }
local alignments = set_of("default left center right")
local per_inch = { [""] = 1, ["in"] = 1, cm = 2.54, mm = 25.4, pt = 72, px = 96 }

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
