/* What a processor would do with the driver: load a model, train it, wear it, and press the
 * wearer's button. It takes vectors and samples from standard input, and prints the answers. */
#include <inttypes.h>
#include <stdio.h>

#include "fog_driver.h"

int firmware(const fog_device *device);

static int32_t next(void) {
  int32_t number = 0;
  return scanf("%" SCNd32, &number) == 1 ? number : 0;
}

static void print(const char *name, const int32_t *values, int count) {
  printf("%s", name);
  for (int i = 0; i < count; i++) printf(" %" PRId32, values[i]);
  printf("\n");
}

static void print_weights(const fog_device *device) {
  static fog_model model;
  fog_save(device, &model);
  print("weights", model.weights, FOG_WEIGHTS_WORDS);
}

static void train(const fog_device *device) {
  fog_forget(device);
  for (int32_t steps = next(); steps > 0; steps--) {
    int32_t vector[FOG_FEATURES];
    const bool freeze = next(), settle = next();
    for (int i = 0; i < FOG_FEATURES; i++) vector[i] = next();
    fog_train(device, vector, freeze, settle);
  }
}

static void wear(const fog_device *device) {
  int32_t vector[FOG_FEATURES];
  fog_interrupt_on(device, FOG_EVENTS_ONSET);
  for (int32_t samples = next(); samples > 0; samples--) {
    fog_sample sample;
    sample.first = next();
    sample.label = (fog_label)next();
    sample.learn = (fog_learning)next();
    for (int i = 0; i < FOG_SAMPLE_WORDS; i++) sample.axes[i] = (int16_t)next();
    const fog_result result = fog_detect(device, &sample);
    printf("%u %d %" PRIu32 "\n", (unsigned)result.score, result.frozen, fog_take_events(device));
  }
  fog_read_vector(device, vector);
  print("vector", vector, FOG_FEATURES);
}

static void call_for_a_cue(const fog_device *device) {
  const int32_t samples = next(), pressed = next();
  for (int32_t n = 0; n < samples; n++) {
    fog_sample sample = {.label = FOG_LABEL_UNKNOWN, .learn = FOG_LEARN_BUTTON};
    for (int i = 0; i < FOG_SAMPLE_WORDS; i++) sample.axes[i] = (int16_t)next();
    if (n == pressed) fog_press(&sample, FOG_PRESS_CALL);
    fog_detect(device, &sample);
  }
}

/* Plain memory shows where a mapped device reads and writes. */
static bool maps(void) {
  static uint32_t words[FOG_INTERRUPTS + 1];
  const fog_device mapped = fog_mapped_at(words);
  words[FOG_EVENTS] = FOG_EVENTS_RECOVERY;
  fog_interrupt_on(&mapped, FOG_EVENTS_ONSET);
  return words[FOG_INTERRUPTS] == FOG_EVENTS_ONSET && fog_take_events(&mapped) == FOG_EVENTS_RECOVERY
         && !fog_probe(&mapped) && !fog_load(&mapped, &fog_generated_model);
}

int firmware(const fog_device *device) {
  if (!maps() || !fog_probe(device) || !fog_load(device, &fog_generated_model)) return 1;
  train(device);
  print_weights(device);
  wear(device);
  print_weights(device);
  call_for_a_cue(device);
  print_weights(device);
  return 0;
}
