# Bash completion for nines. Commands and options are read from its help, so they are never out of date.

_nines() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} offered=
    if [[ $COMP_CWORD -eq 1 ]]; then
        offered=$("$1" --help | sed -n 's/^  \([a-z][a-z-]*\).*/\1/p')
    elif [[ $word == -* ]]; then
        offered=$("$1" help "${COMP_WORDS[1]}" 2> /dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
    elif [[ $previous == --* ]]; then
        offered=$("$1" help "${COMP_WORDS[1]}" 2> /dev/null | sed -n "s/^  $previous \([^ ]*|[^ ]*\).*/\1/p" | tr '|' ' ')
    elif [[ ${COMP_WORDS[1]} == examples ]]; then
        offered=$("$1" examples | cut -d ' ' -f 1)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offered" -- "$word")
}

complete -o default -F _nines nines
