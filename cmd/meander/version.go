package main

import "runtime/debug"

// version names the format that this build writes, and the commit that it was built from if Go recorded one.
func version() string {
	commit := "unknown"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				commit = setting.Value[:min(7, len(setting.Value))]
			}
		}
	}
	return "meander: format version 1, commit " + commit + "\n"
}
