#!/bin/sh
# The part of a save that sudo or doas runs. ElevatedSave gives the reasons.
#
#   save-as-root.sh FILE NEW OLD SCRATCH
#
# All four are absolute. NEW holds the new content. OLD is the backup, or empty for a new file.
# SCRATCH is an unused name beside FILE. Status 3 means that FILE was not touched, because it is not
# what OLD holds.

file=$1 new=$2 old=$3 scratch=$4
copy=$scratch/copy
PATH=/usr/bin:/bin:/run/current-system/sw/bin
export PATH LC_ALL=C

# Nothing that the terminal can send may cut an overwrite short.
trap '' HUP INT QUIT TERM TSTP PIPE

is_as_backed_up() {
  if [ -z "$old" ]; then
    [ ! -e "$file" ] && [ ! -h "$file" ]
  else
    [ -f "$file" ] && [ ! -h "$file" ] && [ "$(cksum <"$file")" = "$(cksum <"$old")" ]
  fi
}

# The mode, the number of links, the owner and the group.
identity() {
  # shellcheck disable=SC2012
  ls -ldn "$1" | { read -r mode links owner group _ && echo "$mode $links $owner $group"; }
}

# The old blocks are kept until the end, so that putting them back needs no free space.
overwrite_with() {
  said=$(dd if="$1" of="$file" bs=65536 conv=notrunc 2>&1 &&
    dd if=/dev/null of="$file" bs=1 seek=$(($(wc -c <"$1"))) 2>&1) && sync "$file"
}

is_as_backed_up || exit 3

# Without root's folder around it, another user could put a link in the copy's place.
if [ -z "$old" ]; then
  mkdir -p "${scratch%/*}/" && mkdir -m 700 "$scratch" || exit 2
  trap 'rm -rf "$scratch"' EXIT
  cat "$new" >"$copy" && sync "$copy" && mv -f "$copy" "$file" || exit 2
  sync "${scratch%/*}/"
  exit 0
fi

if mkdir -m 700 "$scratch" 2>/dev/null; then
  trap 'rm -rf "$scratch"' EXIT
  if cp -a "$file" "$copy" 2>/dev/null && [ "$(identity "$copy")" = "$(identity "$file")" ]; then
    cat "$new" >"$copy" && sync "$copy" || exit 2
    # A mount point cannot be renamed over.
    if [ "$(identity "$copy")" = "$(identity "$file")" ] && mv -f "$copy" "$file" 2>/dev/null; then
      sync "${scratch%/*}/"
      exit 0
    fi
  fi
  rm -f "$copy"
fi

overwrite_with "$new" && exit 0
printf '%s\n' "$said" | grep '^dd:' >&2
overwrite_with "$old"
exit 2
