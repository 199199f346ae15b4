#compdef cairn
# Where cairn offers nothing, this offers file names.
_cairn() {
	local -a offered=(${(f)"$(COMP_LINE="${words[1,CURRENT]}" cairn)"})
	compadd -a offered || _files
}

# The file is either loaded from $fpath at the first completion, or sourced.
if [[ $funcstack[1] == _cairn ]]; then _cairn "$@"; else compdef _cairn cairn; fi
