# Bash completion for pixelstep. The words come from the program's own help, so they never go out of date.
_pixelstep() {
    local current=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} words
    if [ "$COMP_CWORD" -eq 1 ]; then
        words=$("$1" --help | awk '/^  [a-z]/ { print $1 }')
    elif [[ $current == -* ]]; then
        words=$("$1" "$command" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*')
    elif [ "$COMP_CWORD" -eq 2 ] || [ "$command" = compare ]; then
        [ "$command" = render ] || words=$("$1" list | awk '/^  / { print $1 }')
    else
        words=$("$1" describe "${COMP_WORDS[2]}" 2>/dev/null | grep -oE '^  [a-z-]+=' | sort -u)
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
    if [[ ${COMPREPLY[0]:-} == *= ]]; then compopt -o nospace; fi
}
complete -o default -F _pixelstep pixelstep
