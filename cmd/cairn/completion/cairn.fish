# Where cairn offers nothing, this offers file names.
function __cairn_complete
    set -lx COMP_LINE (commandline --current-process --cut-at-cursor | string join ' ')
    cairn | string match --entire --regex . || __fish_complete_path (commandline --current-token)
end
complete --command cairn --no-files --arguments '(__cairn_complete)'
