/* Made by `fogaccel generate` from the design "everyday". Change the design, not this file. */
#ifndef FOG_REGISTERS_H
#define FOG_REGISTERS_H

/* Addresses count 32-bit words. A value fills a word's low BITS bits, and the rest read as 0:
 * sign-extend weights, vectors and offsets after reading them. */

#define FOG_FINGERPRINT     0x2d8a9925u /* what FOG_DESIGN reads */
#define FOG_SAMPLE_RATE     50
#define FOG_FEATURES        12
#define FOG_VECTOR_STRIDE   16 /* words from one vector to the next */
#define FOG_INPUT_FRACTION  13
#define FOG_WEIGHT_FRACTION 20

/* The design's fingerprint. Read only. */
#define FOG_DESIGN                 0x0000u
#define FOG_DESIGN_BITS            32

/* Normalised inputs clipped to +/-4 since reset, modulo 65,536. Read only. */
#define FOG_SATURATIONS            0x0001u
#define FOG_SATURATIONS_BITS       16

/* Gradient steps since reset, modulo 65,536. Read only. */
#define FOG_STEPS                  0x0002u
#define FOG_STEPS_BITS             16

/* Acts once on each bit that is set. Write only. */
#define FOG_COMMAND                0x0003u
#define FOG_COMMAND_BITS           1
#define FOG_COMMAND_FORGET         (1u << 0) /* Empty the reservoir, and restart the anchors' order and the random numbers. */

/* Makes the vector an anchor, and takes one gradient step. Write only. */
#define FOG_TRAIN                  0x0004u
#define FOG_TRAIN_BITS             2
#define FOG_TRAIN_FREEZE           (1u << 0) /* The vector is a freeze. */
#define FOG_TRAIN_SETTLE           (1u << 1) /* Step at learning.rate in place of training.rate. */

/* The latest normalised features, or a vector to train on. */
#define FOG_VECTOR                 0x0020u
#define FOG_VECTOR_BITS            16
#define FOG_VECTOR_WORDS           16

/* Each class's mean vector, no freeze first. */
#define FOG_REFERENCES             0x0040u
#define FOG_REFERENCES_BITS        16
#define FOG_REFERENCES_WORDS       32

/* Offset, gain, shift and a spare word for each feature. */
#define FOG_NORMALISATION          0x0080u
#define FOG_NORMALISATION_BITS     16
#define FOG_NORMALISATION_WORDS    48

/* Each hidden unit's bias and weights, then the output unit's. */
#define FOG_WEIGHTS                0x0400u
#define FOG_WEIGHTS_BITS           24
#define FOG_WEIGHTS_WORDS          113

/* Training examples of each class, no freeze first. */
#define FOG_ANCHORS                0x4000u
#define FOG_ANCHORS_BITS           16
#define FOG_ANCHORS_WORDS          2048

#endif
