#!/bin/sh
# Puts Zuglauf into this user's menu, and has .zuglauf files open with it. --remove undoes it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$share/applications/zuglauf.desktop
type=$share/mime/packages/zuglauf.xml
icon=$share/icons/hicolor/scalable/apps/zuglauf.svg

case "${1:-}" in
--remove)
    rm -f "$entry" "$type" "$icon"
    ;;
"")
    mkdir -p "${entry%/*}" "${type%/*}" "${icon%/*}"
    cp "$here/zuglauf.xml" "$type"
    cp "$here/zuglauf.svg" "$icon"
    # Escaped twice, as an argument and as a value, which the desktop entry's format asks for.
    program=$(printf '%s' "$here/zuglauf" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    { grep -v '^Exec=' "$here/zuglauf.desktop"; printf 'Exec="%s" %%f\n' "$program"; } >"$entry"
    ;;
*)
    echo "usage: register.sh [--remove]" >&2
    exit 2
    ;;
esac
if command -v update-mime-database >/dev/null && [ -d "${type%/*}" ]; then
    update-mime-database "$share/mime"
fi
if command -v update-desktop-database >/dev/null && [ -d "${entry%/*}" ]; then
    update-desktop-database "${entry%/*}"
fi
