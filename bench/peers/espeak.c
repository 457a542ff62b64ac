// Usage: espeak VOICE < TEXT. Gives each line to espeak-ng's library for its phones, as Piper does, and makes no sound.
#include <espeak-ng/speak_lib.h>
#include <stdio.h>

int main(int argc, char **argv) {
  if (argc != 2 || espeak_Initialize(AUDIO_OUTPUT_SYNCHRONOUS, 0, NULL, 0) < 0 || espeak_SetVoiceByName(argv[1]) != EE_OK)
    return 1;
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, stdin) > 0) {
    for (const void *rest = line; rest != NULL;)
      if (fputs(espeak_TextToPhonemes(&rest, espeakCHARS_UTF8, espeakPHONEMES_IPA), stdout) < 0) return 1;
    putchar('\n');
  }
  return 0;
}
