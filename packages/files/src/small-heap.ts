/**
 * V8 sizes its heap for the machine, not for the program: with plenty of RAM it lets over 50 MB of garbage gather around
 * an app's 10 MB. These flags stop the young generation from growing, and collect the old one sooner. V8 reads both as
 * it runs. They affect the whole process, so only processes of our own set them, and the library never does.
 */
export const SMALL_HEAP_FLAGS = "--semi-space-growth-factor=1 --heap-growing-percent=30";
