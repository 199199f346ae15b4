# Where cairn offers nothing, bash offers file names.
complete -o default -C cairn cairn
